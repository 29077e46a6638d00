"""Prints the time and the peak memory that reading takes, for LP and MPS files of growing size."""

import argparse
import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

PER_COLUMN = 5
PER_ROW = 10
STRIDE = 7919  # scatters each column's rows, so that looking up names misses the cache as in real files


def lp_lines(rows: int) -> Iterator[str]:
    columns = rows * PER_ROW // PER_COLUMN
    yield "Minimize\n"
    yield from (f" + {j % 97 + 1} x_{j}\n" for j in range(columns))
    yield "Subject To\n"
    for i in range(rows):
        terms = (f"{k + 1}.5 x_{(i * PER_ROW + k) * STRIDE % columns}" for k in range(PER_ROW))
        yield f" row_{i}: {' + '.join(terms)} <= 9\n"
    yield "End\n"


def mps_lines(rows: int) -> Iterator[str]:
    yield "ROWS\n N cost\n"
    yield from (f" L row_{i}\n" for i in range(rows))
    yield "COLUMNS\n"
    for j in range(rows * PER_ROW // PER_COLUMN):
        entries = (f" x_{j} row_{(j * PER_COLUMN + k) * STRIDE % rows} {k + 1}.5\n" for k in range(PER_COLUMN))
        yield f" x_{j} cost {j % 97 + 1}\n{''.join(entries)}"
    yield "RHS\n"
    yield from (f" side row_{i} 9\n" for i in range(rows))
    yield "ENDATA\n"


def measure(program: Path, model: Path) -> tuple[float, float, float]:
    """Wall-clock seconds, CPU seconds and peak megabytes of `cleave check`, which does little but read."""
    solution = model.with_suffix(".sol")
    solution.write_text("x_0 0\n")
    start = time.perf_counter()
    process = subprocess.Popen([program, "check", model, solution], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise SystemExit(f"{program} exited with {process.returncode} on {model.name}")
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=Path(__file__).parent.parent / "build" / "cleave")
    parser.add_argument("--nonzeros", type=int, nargs="+", default=[1_000_000, 10_000_000])
    arguments = parser.parse_args()
    print("format   non-zeros  file MB  seconds  CPU seconds  peak MB")
    with tempfile.TemporaryDirectory() as folder:
        for name, lines in ("lp", lp_lines), ("mps", mps_lines):
            for nonzeros in arguments.nonzeros:
                model = Path(folder) / f"model.{name}"
                with model.open("w") as file:
                    file.writelines(lines(nonzeros // PER_ROW))
                seconds, cpu, peak = measure(arguments.program, model)
                size = model.stat().st_size / 1e6
                print(f"{name:6} {nonzeros:11,} {size:8.0f} {seconds:8.2f} {cpu:12.2f} {peak:8.0f}", flush=True)


if __name__ == "__main__":
    main()
