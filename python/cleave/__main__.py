"""The `cleave` command."""

import importlib
import os
import sys

from cleave._program import native_command


def main() -> int:
    arguments = sys.argv[1:]
    command = native_command()
    if arguments[:1] == ["experiment"]:
        # So that it runs this package's program, even from an environment that is not activated.
        os.environ["PATH"] = os.pathsep.join([os.path.dirname(command[0]), *os.get_exec_path()])
        return int(importlib.import_module("cleave.experiment").main(arguments[1:]))
    # The program takes this process's place, so its signals and exit codes are the command's.
    os.execv(command[0], [*command, *arguments])


if __name__ == "__main__":
    sys.exit(main())
