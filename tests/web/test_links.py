"""The build refuses a link that leads nowhere."""

import json
from pathlib import Path

import pytest

from sanemo.publish.links import check_site, survey
from sanemo.publish.options import Options
from sanemo.scenario.problems import ScenarioError

SHARED = {"index.html": b'<main id="all">', "assets/a.css": b""}


def check(html, shared=()):
    page = f'<p id="vazão.q">{html}'.encode()
    surveys = [
        survey(Path("a b.yaml"), page, ["figures/é.svg"], Options()),
        survey(Path("other.yaml"), b"<p id='there'>", [], Options()),
    ]
    check_site(json.loads(json.dumps(surveys)), SHARED | dict(shared), Options())


@pytest.mark.parametrize(
    ("sound", "broken"),
    [
        ("#vaz%C3%A3o.q", "#vazão"),
        ("#top", "#bottom"),
        ("figures/%C3%A9.svg", "figures/e.svg"),
        ("../a%20b/index.html?x=1&amp;y#vazão.q", "../a%20b/index.html#q"),
        ("../", "../../index.html"),
        ("../index.html#all", "../index.html#al"),
        ("../other/#there", "../other/index.html#here"),
        ("../assets/a.css", "/assets/a.css"),
        ("https://example.org/a", "www.example.org"),
        ("mailto:a@example.org", "../Assets/a.css"),
    ],
)
@pytest.mark.parametrize("form", ['<a href="{}">', "<img\nsrc='{}'>"])
def test_links_of_a_page(form, sound, broken):
    check(form.format(sound))
    with pytest.raises(ScenarioError, match="broken link") as refused:
        check(form.format(broken))
    assert f"'{broken}' in a b/index.html" in str(refused.value)


def test_an_attribute_counts_whatever_follows_it_in_its_tag():
    check("""<p id="a" onclick='b < c' title="d > e" hidden><a href=#a>""")
    with pytest.raises(ScenarioError, match="'#b'"):
        check("""<a href="#b" onclick='b < c' title="it's">""")


def test_only_real_attributes_count():
    ignored = (
        'href="a" <!-- <a href="b"> --> <script>s = \'<a href="c">\'</script> <p data-src="d">'
    )
    check(ignored)
    with pytest.raises(ScenarioError, match=r"'e\.js'"):
        check(ignored + '<script src="e.js"></script>')


@pytest.mark.parametrize(
    ("path", "form", "sound", "broken"),
    [
        ("index.html", '<a href="{}">', "a%20b/index.html#vazão.q", "a%20b/index.html#q"),
        ("index.html", "<a href={}>", "a%20b/figures/é.svg", "a%20b/memorial.pdf"),
        ("assets/b.css", "/* url(x) */ @import url({});", "a.css", "c.css"),
    ],
)
def test_links_of_shared_files(path, form, sound, broken):
    check("", {path: form.format(sound).encode()})
    with pytest.raises(ScenarioError, match=f"'{broken}' in {path}"):
        check("", {path: form.format(broken).encode()})
