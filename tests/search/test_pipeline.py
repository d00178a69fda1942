import numpy as np
import pytest

from wverify.core.equivalence import canonical_batch
from wverify.core.errors import SearchError
from wverify.search.pipeline import Search
from wverify.search.sat import uncompress
from wverify.search.spec import SearchSpec


def test_a_lost_lift_is_an_error_even_if_its_class_is_still_there(monkeypatch):
    """Above a sibling compression, the lost lift may be the only one of its class."""
    solve = uncompress.uncompress

    def one_from_each_class(instance, **options):
        lifts = solve(instance, **options)
        return lifts[np.unique(canonical_batch(lifts), axis=0, return_index=True)[1]]

    monkeypatch.setattr(uncompress, "uncompress", one_from_each_class)
    search = Search(SearchSpec.of(24))
    with pytest.raises(SearchError, match="disagree"):
        list(map(search.run_unit, range(search.unit_count)))
