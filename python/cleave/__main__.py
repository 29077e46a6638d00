"""The `cleave` command."""

import importlib
import os
import sys

from cleave._program import native_command


def main() -> int:
    arguments = sys.argv[1:]
    if arguments[:1] == ["experiment"]:
        return int(importlib.import_module("cleave.experiment").main(arguments[1:]))
    # The program takes this process's place, so its signals and exit codes are the command's.
    command = native_command()
    os.execv(command[0], [*command, *arguments])


if __name__ == "__main__":
    sys.exit(main())
