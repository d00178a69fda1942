"""One suite for all four engines: each must print the same lines."""

from collections import Counter
from functools import cache

import pytest

from tests import brute_force
from wverify.catalog.published import published_count
from wverify.core.errors import InputError, LimitError, SearchError
from wverify.core.words import to_words
from wverify.search import pipeline
from wverify.search.pipeline import Search
from wverify.search.spec import MAX_EVEN_ORDER, MAX_ODD_ORDER, SearchSpec

ENGINES = {
    "sat": {"engine": "sat"},
    "no-screen": {"screen": False},
    "cnf": {"engine": "cnf"},
    "algebraic": {"engine": "algebraic"},
}


@cache
def search(spec):
    run = Search(spec)
    results = [run.run_unit(unit) for unit in range(run.unit_count)]
    counts = sum((Counter(result.counts) for result in results), Counter())
    return sorted({line for result in results for line in result.classes}), counts


def spec_of(order, engine):
    return SearchSpec.of(order, **ENGINES[engine])


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("order", range(1, 13))
def test_small_orders_match_brute_force(order, engine):
    assert search(spec_of(order, engine))[0] == brute_force.classes(order)


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("order", [14, 15, 16, 18, 20, 21, 22, 24])
def test_each_engine_gives_as_many_distinct_classes_as_the_paper(order, engine):
    lines, counts = search(spec_of(order, engine))
    assert len(lines) == published_count(order).classes
    assert all(map(brute_force.is_williamson, lines))
    assert all(brute_force.canonical(line) == line for line in lines)
    if engine in ("no-screen", "cnf"):
        assert counts["sat_instances"] == counts["instances"] > counts["sat_refuted"]
    elif engine == "algebraic":
        assert counts["sat_instances"] == 0
    else:
        assert 0 < counts["sat_instances"] <= counts["instances"]


@pytest.mark.parametrize("order", [*range(13, 47), 48, 50])
def test_the_default_engine_gives_the_published_count(order):
    lines, counts = search(SearchSpec.of(order))
    assert len(lines) == published_count(order).classes
    assert all(map(brute_force.is_williamson, lines[:: len(lines) // 20 + 1]))
    if order % 6 == 3:
        assert counts["instances"] == published_count(order).instances


def test_order_30_matches_mathcheck_class_for_class(shared):
    theirs = (shared / "published" / "mathcheck-30.txt").read_text().splitlines()
    assert search(SearchSpec.of(30))[0] == sorted(map(brute_force.canonical, theirs))


@pytest.mark.parametrize("order", [10, 9])
def test_a_survivor_without_a_sat_solution_is_an_error(monkeypatch, order):
    monkeypatch.setattr(
        "wverify.search.sat.uncompress.uncompress", lambda x, **_: x.screened_lifts[:0]
    )
    with pytest.raises(SearchError, match="disagree"):
        search.__wrapped__(SearchSpec.of(order))


def test_a_false_quadruple_is_an_error(monkeypatch):
    monkeypatch.setattr(pipeline, "_with_siblings", lambda _, lifts: [to_words(abs(lifts))])
    with pytest.raises(SearchError, match="not Williamson"):
        search.__wrapped__(spec_of(10, "algebraic"))


@pytest.mark.parametrize("order", [0, -3, 2.5, "12", True, None])
def test_an_order_must_be_a_positive_whole_number(order):
    with pytest.raises(InputError, match="positive whole number"):
        SearchSpec.of(order)


@pytest.mark.parametrize("limit", [MAX_EVEN_ORDER, MAX_ODD_ORDER])
def test_the_limit_is_stated(limit):
    assert SearchSpec.of(limit).order == limit
    with pytest.raises(LimitError, match=f"up to {limit}"):
        SearchSpec.of(limit + 2)
