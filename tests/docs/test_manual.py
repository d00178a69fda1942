"""The manual's Python examples run, its links lead somewhere, and what is generated is current."""

import doctest
import inspect
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

import wverify
from tools import readme_table

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *ROOT.glob("*/README.md"), *ROOT.glob("docs/*.md")]
PAGES = sorted(page for page in PAGES if not page.parent.name.startswith("."))
PUBLIC = {name: getattr(wverify, name) for name in wverify.__all__ if name != "__version__"}


def text_of(path):
    return (ROOT / path).read_text(encoding="utf-8")


def blocks(path, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text_of(path), re.DOTALL | re.MULTILINE)


def test_the_python_of_the_readme_runs():
    (code,) = blocks("README.md", "python")
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, "")


@pytest.mark.parametrize("name", PUBLIC)
def test_every_function_has_an_example_and_every_example_runs(name):
    example = doctest.DocTestParser().get_doctest(
        inspect.getdoc(PUBLIC[name]), dict(PUBLIC), name, None, 0
    )
    outcome = doctest.DocTestRunner().run(example)
    assert outcome.failed == 0
    assert outcome.attempted or inspect.isclass(PUBLIC[name])


def test_the_api_reference_is_current():
    page = runpy.run_path(ROOT / "docs" / "generate_api.py")["page"]
    assert text_of("docs/api.md") == "".join(f"{line}\n" for line in page())


def test_the_citation_has_this_version():
    assert f"\nversion: {wverify.__version__}\n" in text_of("CITATION.cff")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_has_its_target(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)", text_of(page)):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(target), re.MULTILINE)
            slugs = [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
            assert anchor in slugs, f"{path}#{anchor}"


def test_the_readme_has_the_catalogs_table_of_the_orders_above_70():
    text = text_of("README.md")
    assert readme_table.updated(text) == text, "run python -m tools.readme_table"
