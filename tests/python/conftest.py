import signal

import pytest


@pytest.fixture(autouse=True)
def ctrl_c_as_in_a_terminal():
    """A background job starts with Ctrl-C ignored, and would pass that on to the programs that it starts."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, previous)
