"""`sanemo` and `python -m sanemo`, as a process of its own."""

import atexit
import gc
import os
import sys
from contextlib import suppress
from importlib import import_module
from types import ModuleType

_LOADER = "pydantic.plugin._loader"


class _NoPlugins(ModuleType):
    """Stands for pydantic's plugin loader, which is slow to import even when it is turned off."""

    def get_plugins(self) -> tuple[()]:
        return ()

    def __getattr__(self, name: str) -> object:
        """For a pydantic that wants more of its loader."""
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(import_module(self.__name__), name)


def run() -> None:
    """Run a command, and end without freeing its objects one by one."""
    status: object = None

    def leave() -> None:
        if isinstance(status, int):
            with suppress(AttributeError, OSError, ValueError):  # The usual way out reports these.
                sys.stdout.flush()
                sys.stderr.flush()
                os._exit(status)

    atexit.register(leave)  # Now, so that the libraries' own handlers run before it.
    sys.modules.setdefault(_LOADER, _NoPlugins(_LOADER))
    gc.set_threshold(0)  # None while importing; the command sets its own.
    from sanemo.cli import main

    try:
        main(prog_name="sanemo")
    except SystemExit as done:
        status = done.code
        raise


if __name__ == "__main__":
    run()
