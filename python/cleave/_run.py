"""Runs native code so that Python stays in control.

Python handles signals only on its main thread, and only between its own instructions. So the work goes to another
thread, and the caller's waits. No Python exception ever passes through the solver: one from a callback stops the solve
as Ctrl-C does, and is raised afterwards.
"""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import ParamSpec, TypeVar

from cleave import _native

P = ParamSpec("P")
T = TypeVar("T")
POLL_SECONDS = 0.02


class Run:
    def __init__(self, interrupt: threading.Event | None = None) -> None:
        self.stop = _native.Flag()
        # What a callback or a signal handler raised first, such as KeyboardInterrupt.
        self.error: BaseException | None = None
        self._interrupt = interrupt

    def guard(self, callback: Callable[P, T]) -> Callable[P, T | None]:
        """Makes a callback safe for the solver to call."""

        def guarded(*arguments: P.args, **keywords: P.kwargs) -> T | None:
            try:
                return callback(*arguments, **keywords) if self.error is None else None
            except BaseException as error:
                self._fail(error)
                return None

        return guarded

    def execute(self, work: Callable[[], T]) -> T:
        """Returns what `work` does, which must end soon after `stop` is set. A second Ctrl-C leaves it behind."""
        future: Future[T] = Future()

        def fulfil() -> None:
            try:
                future.set_result(work())
            except BaseException as error:
                future.set_exception(self.error or error)

        try:
            self._poll()
            threading.Thread(target=fulfil, name="cleave").start()
            try:
                while not wait([future], POLL_SECONDS).done:
                    self._poll()
            except BaseException as error:
                self._fail(error)
            return future.result()
        except BaseException:
            self.stop.set()
            raise

    def _poll(self) -> None:
        if self._interrupt is not None and self._interrupt.is_set():
            self.stop.set()

    def _fail(self, error: BaseException) -> None:
        self.error = self.error or error
        self.stop.set()
