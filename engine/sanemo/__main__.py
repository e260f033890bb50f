"""`sanemo` and `python -m sanemo`, as a process of its own."""

import atexit
import os
import sys
from contextlib import suppress

from sanemo.cli import main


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
    try:
        main(prog_name="sanemo")
    except SystemExit as done:
        status = done.code
        raise


if __name__ == "__main__":
    run()
