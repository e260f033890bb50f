"""The command as a process of its own, which starts and ends by short cuts."""

import json
import subprocess
import sys

import pytest

from tests.publish.project import ENVIRONMENT, FLUME, SANEMO

BUFFERED = {key: value for key, value in ENVIRONMENT.items() if key != "PYTHONUNBUFFERED"}
WITH_A_LIBRARY = """
import atexit, sys, click, sanemo.cli
from sanemo.__main__ import run

@click.command()
def command():
    {}

sanemo.cli.main = command
run()
"""


def run(*command, **options):
    return subprocess.run(command, env=BUFFERED, capture_output=True, text=True, **options)


def run_command(body):
    return run(sys.executable, "-c", WITH_A_LIBRARY.format(body))


@pytest.mark.parametrize(
    ("old", "new", "status"), [("", "", 0), ("36 L/s", '36 L/s, throat: 1"', 1), ("36 L/s", "x", 2)]
)
def test_the_exit_status_and_the_output_are_whole(tmp_path, old, new, status):
    (tmp_path / "flume.yaml").write_text(FLUME.replace(old, new))
    done = run(*SANEMO, "check", "--json", "flume.yaml", cwd=tmp_path)
    assert done.returncode == status, done.stderr
    if status == 2:
        assert done.stderr.startswith("flume.yaml:4: ")
    else:
        assert json.loads(done.stdout)["title"] == "Lone flume"


def test_a_librarys_last_words_and_buffered_output_are_not_lost():
    done = run_command("print('first'); atexit.register(print, 'last'); sys.exit(7)")
    assert (done.returncode, done.stdout) == (7, "first\nlast\n")


@pytest.mark.parametrize("ending", ["sys.exit('a reason')", "raise OSError('a reason')"])
def test_any_other_ending_is_pythons_own(ending):
    done = run_command(ending)
    assert done.returncode == 1
    assert "a reason" in done.stderr


def test_pydantic_works_without_its_plugin_loader_and_can_still_have_it():
    done = run_command(
        "import pydantic; print(pydantic.TypeAdapter(int).validate_python('3'));"
        "print('importlib.metadata' in sys.modules);"
        "from pydantic.plugin._loader import PYDANTIC_ENTRY_POINT_GROUP as group; print(group)"
    )
    assert (done.stdout.split(), done.stderr) == (["3", "False", "pydantic"], "")


def test_garbage_is_still_collected():
    script = (
        "import gc, sanemo.cli.types as types; from sanemo.__main__ import run;"
        "types.types.callback = lambda **keys: print(gc.isenabled(), gc.get_threshold()[0] > 0);"
        "run()"
    )
    assert run(sys.executable, "-c", script, "types").stdout.split() == ["True", "True"]
