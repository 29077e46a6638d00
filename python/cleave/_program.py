"""The native program that comes with the package."""

from pathlib import Path

from cleave import _native


def native_command() -> list[str]:
    """The command line that starts the program; add its arguments, such as `["solve", path]`."""
    return [str(Path(_native.__file__).with_name("bin") / "cleave")]
