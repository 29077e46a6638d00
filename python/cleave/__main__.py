"""The `cleave` command. The native program takes this process's place, so its signals and exit codes are the same."""

import os
import sys
from typing import NoReturn

from cleave._program import native_command


def main() -> NoReturn:
    # The program hands `cleave experiment` back to this Python, for `cleave.experiment.main`.
    os.environ.setdefault("CLEAVE_PYTHON", sys.executable)
    command = native_command()
    os.execv(command[0], [*command, *sys.argv[1:]])


if __name__ == "__main__":
    main()
