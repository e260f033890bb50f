"""Shares a list of jobs between this process and helper processes.

multiprocessing would either fork, which is unsafe beside threads and missing on Windows, or import
the caller's script again, which needs a `__main__` guard. Helpers here are plain new interpreters.
One takes jobs only once it has loaded its libraries, so a small build never waits for it.
"""

import gc
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from queue import SimpleQueue
from typing import Any, Self, TypeVar

from sanemo.publish.errors import BuildError

Job = TypeVar("Job")
Done = TypeVar("Done")

_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import _work; _work()"
_GARBAGE = 100_000
"""New objects between two collections."""
_HELPER_LOST = (OSError, EOFError, ValueError, pickle.UnpicklingError)


def cores() -> int:
    """How many this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Workers:
    """Up to `count` processes, this one included. Use it in a `with` block."""

    def __init__(self, count: int | None = None) -> None:
        if count is not None and count < 1:
            raise BuildError(f"the number of jobs must be at least 1, not {count}")
        self.count = count or cores()
        self._helpers: list[Helper] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        for helper in self._helpers:
            helper.stop()

    def dismiss(self) -> None:
        """There are no more jobs, so the helpers can end while this process goes on."""
        for helper in self._helpers:
            helper.kill()

    def run(
        self, function: Callable[[Job], Done], jobs: Sequence[Job], modules: Sequence[str] = ()
    ) -> Iterator[tuple[Job, Done]]:
        """Each job with its outcome, as they finish. `modules` are the slow imports they need."""
        waiting = deque(jobs)
        finished: SimpleQueue[tuple[Job, Any, Exception | None]] = SimpleQueue()

        def feed(helper: Helper) -> None:
            with helper.lock:
                try:
                    helper.load((function.__module__, *modules))
                except Exception:
                    return  # It has taken no job, so the others do them all.
                for job in _taking(waiting):
                    try:
                        finished.put((job, helper.call(function, job), None))
                    except Exception as error:
                        finished.put((job, None, error))
                        return

        for helper in self._start(min(self.count, len(jobs)) - 1):
            threading.Thread(target=feed, args=(helper,), daemon=True).start()
        try:
            for done in range(len(jobs)):
                # The command seldom collects by itself, and jobs leave garbage, figures above all.
                if done and gc.get_count()[0] > _GARBAGE:
                    gc.collect(1)
                if finished.empty():
                    for job in _taking(waiting):
                        finished.put((job, function(job), None))
                        break
                job, outcome, error = finished.get()
                if error:
                    raise error
                yield job, outcome
        finally:
            waiting.clear()

    def helper(self) -> "Helper | None":
        """One to use directly, between calls of `run`; None if there is to be no second process."""
        return next(iter(self._start(min(self.count - 1, 1))), None)

    def _start(self, wanted: int) -> list["Helper"]:
        with suppress(OSError):  # The system may allow no more processes.
            while len(self._helpers) < wanted and sys.executable and not hasattr(sys, "frozen"):
                self._helpers.append(Helper())
        return self._helpers[: max(wanted, 0)]


def _taking(waiting: deque[Job]) -> Iterator[Job]:
    """Jobs from a queue that other threads also take from."""
    while True:
        try:
            job = waiting.popleft()
        except IndexError:
            return
        yield job


class Helper:
    """A process that calls functions. It ends by itself when this one does, as its pipe closes."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        # In a group of its own, it leaves Ctrl+C to this process.
        self._process = subprocess.Popen(
            [sys.executable, "-c", _START, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def call(self, function: Callable[[Job], object], job: Job) -> Any:
        assert self._process.stdout is not None
        self._send(function, job, is_awaited=True)
        with _unless_lost():
            outcome, error = pickle.load(self._process.stdout)
        if error:
            raise error
        return outcome

    def load(self, modules: Sequence[str]) -> None:
        self.call(_load, modules)

    def tell(self, function: Callable[[Job], object], job: Job) -> None:
        """Call without waiting. Neither an outcome nor an error comes back."""
        self._send(function, job, is_awaited=False)

    def _send(self, function: Callable[[Job], object], job: Job, *, is_awaited: bool) -> None:
        assert self._process.stdin is not None
        with _unless_lost():
            pickle.dump((function, job, is_awaited), self._process.stdin)
            self._process.stdin.flush()

    def kill(self) -> None:
        self._process.kill()

    def stop(self) -> None:
        self.kill()
        with self.lock, suppress(OSError), self._process:
            pass  # Leaving the block closes the pipes and waits.


@contextmanager
def _unless_lost() -> Iterator[None]:
    try:
        yield
    except _HELPER_LOST:
        message = "a worker process ended early, perhaps for lack of memory; try --jobs 1"
        raise BuildError(message) from None


def _load(modules: Sequence[str]) -> None:
    for module in modules:
        import_module(module)


def _work() -> None:
    """A helper's whole life."""
    gc.set_threshold(_GARBAGE, 5, 5)  # The default spends a tenth of the time collecting.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What a library prints must not mix with the answers.
    answer: tuple[object, Exception | None]
    with suppress(*_HELPER_LOST):
        while True:
            function, job, is_awaited = pickle.load(sys.stdin.buffer)
            try:
                answer = (function(job), None)
            except Exception as error:
                answer = (None, error)
            if is_awaited:
                pickle.dump(answer, answers)
                answers.flush()
    os._exit(0)
