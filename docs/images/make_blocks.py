"""Draws blocks.svg: a generated model with shuffled rows and columns, and the blocks that Cleave finds in it.

python3 docs/images/make_blocks.py build/cleave > docs/images/blocks.svg
"""

import random
import re
import subprocess
import sys

BLOCKS, BLOCK_ROWS, BLOCK_VARIABLES, MASTER_ROWS = 6, 8, 14, 8
WIDTH, HEIGHT, GAP = 336, 224, 64  # four pixels for each entry of the matrix


def shuffled_model(rng: random.Random) -> str:
    """Knapsacks with several weights each, tied by rows that choose one variable."""
    names = [f"x{j}" for j in range(BLOCKS * BLOCK_VARIABLES)]
    rows = [" + ".join(rng.sample(names, 20)) + " = 1" for _ in range(MASTER_ROWS)]
    for first in range(0, len(names), BLOCK_VARIABLES):
        for _ in range(BLOCK_ROWS):
            chosen = rng.sample(names[first : first + BLOCK_VARIABLES], 8)
            rows.append(" + ".join(f"{rng.randint(2, 9)} {name}" for name in chosen) + " <= 15")
    rng.shuffle(rows)
    rng.shuffle(names)
    objective = " + ".join(f"{rng.randint(1, 20)} {name}" for name in names)
    return "\n".join(["Maximize", objective, "Subject To", *rows, "Binaries", *names, "End\n"])


def panel(left: int, picture: str, caption: str) -> str:
    box = f'x="{left}" y="1" width="{WIDTH}" height="{HEIGHT}"'
    return (
        f'<image {box} style="image-rendering:pixelated" href="{picture}"/>\n'
        f'<rect {box} fill="none" stroke="#94a0b2" stroke-opacity=".5"/>\n'
        f'<text x="{left + WIDTH // 2}" y="{HEIGHT + 24}">{caption}</text>'
    )


def main() -> None:
    command = [sys.argv[1], "detect", "/dev/stdin", "--report", "-"]
    model = shuffled_model(random.Random(1))
    page = subprocess.run(command, input=model, stdout=subprocess.PIPE, text=True, check=True).stdout
    before, after = re.findall(r'src="(data:image/png[^"]+)"', page)[:2]
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{2 * WIDTH + GAP + 2}" height="{HEIGHT + 32}"')
    print('  font-family="sans-serif" font-size="14" text-anchor="middle" fill="#748094">')
    print(panel(1, before, "A model as it is read"))
    print(f'<path d="M{WIDTH + 17} {HEIGHT // 2}h32m-9-9l9 9-9 9" fill="none" stroke="#748094" stroke-width="2"/>')
    print(panel(WIDTH + GAP + 1, after, "Its blocks, and the rows that tie them"))
    print("</svg>")


if __name__ == "__main__":
    main()
