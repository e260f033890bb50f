"""A build of one scenario gives the same site and the same errors, whatever its helper does."""

import subprocess
import sys

import jinja2
import pytest

from sanemo.publish.head_start import HeadStart
from sanemo.publish.layouts import PageJob
from sanemo.report.templating import environment
from sanemo.scenario.problems import ScenarioError
from tests.publish.project import ENVIRONMENT, tree

SCREENS = """\
title: Grades <b> & 100 %s
defaults:
  bar_screen:
    {flow_min: 3 L/s, flow_mean: 6 L/s, flow_max: 11 L/s, depth_min: 6 cm, depth_mean: 9 cm}
units:
  - {id: a, type: bar_screen, depth_max: 14 cm, section: Zona 1, notes: "Ver *nota* | 2."}
  - {id: b, type: bar_screen, depth_max: 15 cm, section: Zona 1, adopt: {width: 5 cm}}
  - {id: c, type: bar_screen, depth_max: 16 cm, bar_spacing: 150 mm}
"""
FOOTER = '{{% extends "sanemo/page.html.j2" %}}\n{{% block footer %}}{}{{% endblock %}}\n'


@pytest.fixture
def build(project, monkeypatch):
    """Builds with a helper that is ready in time, which a busy machine would not grant."""
    project.write("screens.yaml", SCREENS)
    start = HeadStart.prepare

    def prepare_and_wait(self, *arguments):
        start(self, *arguments)
        assert self._ready.wait(120)

    monkeypatch.setattr(HeadStart, "prepare", prepare_and_wait)
    return lambda **options: project.build("screens.yaml", **{"jobs": 2} | options)


def refuse(*_arguments, **_keys):
    raise AssertionError("this was the helper's work")


@pytest.mark.parametrize("language", ["pt-BR", "en"])
def test_the_helper_parses_compiles_and_makes_the_page(project, build, monkeypatch, language):
    build(jobs=1, out="alone", language=language)
    environment.cache_clear()
    monkeypatch.setattr(PageJob, "run", refuse)
    monkeypatch.setattr("sanemo.scenario.tree.parse", refuse)
    monkeypatch.setattr(jinja2.Environment, "compile", refuse)
    build(language=language)
    assert tree(project.site) == tree(project.root / "alone")
    assert project.read("site/screens/index.html").count('class="flag ') > 1


def test_an_offices_templates_reach_the_helper(project, build, monkeypatch):
    project.write("office/page.html.j2", FOOTER.format("Documento controlado"))
    unit = '{% extends "sanemo/unit.md.j2" %}{% block purpose %}\n> *Citação*\n{% endblock %}'
    project.write("office/units/bar_screen.md.j2", unit + "{% block calculation %}{% endblock %}")
    build(jobs=1, out="alone", templates="office")
    monkeypatch.setattr(PageJob, "run", refuse)
    build(templates="office")
    assert tree(project.site) == tree(project.root / "alone")
    page = project.read("site/screens/index.html")
    assert "Documento controlado" in page
    assert "<blockquote>" in page


@pytest.mark.parametrize("fault", ["{{ client }}", "{% if %}", '<a href="gone.html">a</a>'])
def test_a_fault_in_a_page_has_its_file_and_line(project, build, fault, capfd):
    project.write("office/page.html.j2", FOOTER.format(fault))
    errors = []
    for jobs in (1, 2):
        with pytest.raises(ScenarioError, match=r"page\.html\.j2:2: ") as refused:
            build(jobs=jobs, templates="office")
        errors.append(str(refused.value))
    assert errors[0] == errors[1]
    assert capfd.readouterr() == ("", "")


def test_a_file_saved_after_the_helper_read_it_is_read_again(project, build, monkeypatch):
    prepare = HeadStart.prepare

    def prepare_and_save(self, *arguments):
        prepare(self, *arguments)
        project.edit("screens.yaml", "Grades", "Saved later")

    monkeypatch.setattr(HeadStart, "prepare", prepare_and_save)
    build()
    assert project.read("site/screens/memorial.md").startswith("# Saved later")


def test_faults_in_a_file_that_the_helper_parsed_keep_their_lines(project, build):
    project.edit("screens.yaml", "150 mm}\n", "150 kg}\ntitle: Again\n")
    with pytest.raises(ScenarioError, match=r"(?s)yaml:8: c: bar_spacing.*yaml:9: duplicate key"):
        build()


@pytest.mark.parametrize("moment", ["typeset", "begin", "finished_page"])
def test_the_site_is_whole_though_the_helper_dies(project, build, monkeypatch, moment):
    usual = getattr(HeadStart, moment)

    def after_its_death(self, *arguments):
        self._helper.kill()
        self._helper._process.wait()
        return usual(self, *arguments)

    build(jobs=1, out="alone")
    monkeypatch.setattr(HeadStart, moment, after_its_death)
    build()
    assert tree(project.site) == tree(project.root / "alone")


@pytest.mark.parametrize("python", ["/no/such/python", "false", "silent"])
def test_a_helper_that_never_answers_is_not_waited_for(project, monkeypatch, python):
    if python == "silent":
        python = project.write("silent", "#!/bin/sh\nexec sleep 3600\n")
        python.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(python))
    project.build("scenarios/plant.yaml", jobs=2)
    project.build("scenarios/plant.yaml", out="alone")
    assert tree(project.site) == tree(project.root / "alone")


@pytest.mark.parametrize(
    ("module", "unloaded"),
    [
        ("sanemo.publish.layouts", ["pydantic", "markdown_it"]),
        ("sanemo.report.html_page", ["pydantic", "markdown_it"]),
        ("sanemo.publish.rendering", ["markdown_it", "math_core", "numpy", "yaml"]),
        ("sanemo.publish.site", ["pydantic", "jinja2"]),
    ],
)
def test_each_process_loads_only_what_it_needs(module, unloaded):
    script = f"import sys, {module}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], env=ENVIRONMENT, text=True)
    assert module in loaded.split()
    assert not set(unloaded) & set(loaded.split())
