"""Copies a folder of models with their rows and columns shuffled and renamed.

A solver that finds structure in the matrix alone does as well on the copies. Decompositions are not copied.
"""

import argparse
import gzip
import importlib
import random
import tempfile
from pathlib import Path
from typing import Any

highspy: Any = importlib.import_module("highspy")
PATTERNS = ("*.lp", "*.mps", "*.lp.gz", "*.mps.gz")


def permutation(size: int, generator: random.Random) -> list[int]:
    return generator.sample(range(size), size)


def picked(values: list[Any], order: list[int]) -> list[Any]:
    return [values[k] for k in order]


def shuffled(model: Any, generator: random.Random) -> Any:
    """Takes and returns a HighsLp that is stored by column."""
    rows, columns = permutation(model.num_row_, generator), permutation(model.num_col_, generator)
    copy = highspy.HighsLp()
    copy.num_row_, copy.num_col_ = len(rows), len(columns)
    copy.sense_, copy.offset_ = model.sense_, model.offset_
    copy.row_names_ = [f"r{i}" for i in range(len(rows))]
    copy.col_names_ = [f"x{j}" for j in range(len(columns))]
    copy.row_lower_, copy.row_upper_ = picked(model.row_lower_, rows), picked(model.row_upper_, rows)
    copy.col_lower_, copy.col_upper_ = picked(model.col_lower_, columns), picked(model.col_upper_, columns)
    copy.col_cost_ = picked(model.col_cost_, columns)
    if model.integrality_:
        copy.integrality_ = picked(model.integrality_, columns)

    place = {old: new for new, old in enumerate(rows)}
    starts, indices, values = model.a_matrix_.start_, model.a_matrix_.index_, model.a_matrix_.value_
    new_starts = [0]
    entries: list[tuple[int, float]] = []
    for j in columns:
        entries += sorted((place[indices[k]], values[k]) for k in range(starts[j], starts[j + 1]))
        new_starts.append(len(entries))
    copy.a_matrix_.start_ = new_starts
    copy.a_matrix_.index_ = [row for row, _ in entries]
    copy.a_matrix_.value_ = [value for _, value in entries]
    return copy


def write_shuffled(source: Path, target: Path, seed: int) -> None:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    if highs.readModel(str(source)) == highspy.HighsStatus.kError:
        raise SystemExit(f"HiGHS cannot read {source}")
    copy = shuffled(highs.getLp(), random.Random(seed))
    with tempfile.TemporaryDirectory() as folder:
        plain = Path(folder, target.name.removesuffix(".gz"))
        if highspy.HighsStatus.kError in (highs.passModel(copy), highs.writeModel(str(plain))):
            raise SystemExit(f"HiGHS cannot write a copy of {source}")
        text = plain.read_bytes()
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_bytes(gzip.compress(text, compresslevel=1) if target.suffix == ".gz" else text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path, help="a folder with LP and MPS files, plain or gzipped, at any depth")
    parser.add_argument("target", type=Path, help="the folder for the copies, which keep their paths and formats")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    if arguments.target.resolve() == arguments.source.resolve():
        parser.error("the copies would replace the models")
    models = sorted(path for pattern in PATTERNS for path in arguments.source.rglob(pattern))
    if not models:
        parser.error(f"{arguments.source} holds no models")
    for model in models:
        write_shuffled(model, arguments.target / model.relative_to(arguments.source), arguments.seed)
    print(f"Wrote {len(models)} models to {arguments.target}")


if __name__ == "__main__":
    main()
