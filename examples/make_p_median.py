"""Writes p-median.lp and p-median.dec: a capacitated p-median problem on random towns."""

import argparse
import math
import random
import textwrap
from pathlib import Path

TOWNS = 36
DEPOTS = 6
NEAREST = 18  # a town may be served from this many sites, which keeps the file small
LOAD = 0.97  # the share of the depots' capacity that the demand fills


def wrapped(text: str) -> str:
    """Indents and wraps a statement. A line never ends inside a term, whose spaces are written as ~."""
    return textwrap.fill(text, 116, initial_indent=" ", subsequent_indent="   ").replace("~", " ")


def model_text(seed: int) -> str:
    generator = random.Random(seed)
    towns = range(1, TOWNS + 1)
    place = {town: (1000 * generator.random(), 1000 * generator.random()) for town in towns}
    demand = {town: 1 + int(20 * generator.random()) for town in towns}
    capacity = math.ceil(sum(demand.values()) / DEPOTS / LOAD)
    distance = {(town, site): round(math.dist(place[town], place[site])) for town in towns for site in towns}
    sites = {
        town: sorted(site for _, site in sorted((distance[town, s], s) for s in towns)[:NEAREST]) for town in towns
    }
    serve = {(town, site): f"serve_{town}_from_{site}" for town in towns for site in sites[town]}

    rows = [f"town_{town}: {' +~'.join(serve[town, site] for site in sites[town])} =~1" for town in towns]
    rows.append(f"depots: {' +~'.join(f'open_{site}' for site in towns)} =~{DEPOTS}")
    for site in towns:
        load = " +~".join(f"{demand[town]}~{serve[town, site]}" for town in towns if site in sites[town])
        rows.append(f"capacity_{site}: {load} -~{capacity}~open_{site} <=~0")
    lines = [
        f"\\ Capacitated p-median: open depots in {DEPOTS} of {TOWNS} towns, and serve each town from one depot,",
        f"\\ so that the total distance is least. A depot can meet a demand of {capacity}.",
        "\\   open_S          1 if there is a depot in town S",
        "\\   serve_T_from_S  1 if that depot serves town T",
        "\\ In p-median.dec each capacity row is a block, so pricing is a knapsack problem.",
        f"\\ Written by make_p_median.py with seed {seed}.",
        "Minimize",
        wrapped("distance: " + " +~".join(f"{distance[pair]}~{name}" for pair, name in serve.items())),
        "Subject To",
        *map(wrapped, rows),
        "Binary",
        wrapped(" ".join([*(f"open_{site}" for site in towns), *serve.values()])),
        "End",
    ]
    return "\n".join(lines) + "\n"


def decomposition_text() -> str:
    towns = range(1, TOWNS + 1)
    lines = ["\\ The blocks of p-median.lp: one for each town that may get a depot."]
    lines += ["PRESOLVED", "0", "NBLOCKS", str(TOWNS)]
    lines += [f"BLOCK {site}\ncapacity_{site}" for site in towns]
    lines += ["MASTERCONSS", *(f"town_{town}" for town in towns), "depots"]
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=4)
    parser.add_argument("--folder", type=Path, default=Path(__file__).parent)
    arguments = parser.parse_args()
    (arguments.folder / "p-median.lp").write_text(model_text(arguments.seed))
    (arguments.folder / "p-median.dec").write_text(decomposition_text())


if __name__ == "__main__":
    main()
