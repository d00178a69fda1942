"""Instances and their lifts by plain enumeration, for the tests of the SAT side."""

from collections import defaultdict
from functools import cache
from itertools import product

import numpy as np
from hypothesis import strategies as st

from tests import brute_force
from wverify.audit.matching import matched_compressions
from wverify.core.sequences import from_line
from wverify.search.instance import Instance
from wverify.search.sat.clauses import variable


def length_of_compression(n):
    return n // 2 if n % 2 == 0 else n // 3 if n % 3 == 0 else 1


def compressed(word):
    d = length_of_compression(len(word))
    return tuple(2 * word[j::d].count("+") - len(word) // d for j in range(d))


def instance_of(line, **fields):
    return Instance(
        len(line.split()[0]), np.array(list(map(compressed, line.split())), np.int8), **fields
    )


def survivor_of(lines):
    return instance_of(lines[0], screened_lifts=np.stack([from_line(line) for line in lines]))


@cache
def words_above(n):
    """By compression, the symmetric words that start with + (odd n) or are least under E3."""
    table = defaultdict(list)
    for half in product("+-", repeat=n // 2 + 1):
        word = "".join(half[min(i, n - i)] for i in range(n))
        if word[0] == "+" if n % 2 else word <= word[n // 2 :] + word[: n // 2]:
            table[compressed(word)].append((word, np.array(brute_force.paf(word)[1:])))
    return table


def lifts_of(instance):
    a, b, c, d = (words_above(instance.order)[tuple(row)] for row in instance.compression.tolist())
    pairs = defaultdict(list)
    for (x, p), (y, q) in product(a, b):
        pairs[(p + q).tobytes()].append(f"{x} {y}")
    return sorted(
        f"{pair} {x} {y}"
        for (x, p), (y, q) in product(c, d)
        for pair in pairs.get((-p - q).tobytes(), ())
    )


@st.composite
def symmetric_words(draw, order):
    half = draw(st.text("+-", min_size=order // 2 + 1, max_size=order // 2 + 1))
    return "".join(half[min(i, order - i)] for i in range(order))


def true_literals(line):
    members = from_line(line)
    order = members.shape[1]
    return {int(x) * variable(place, i, order) for (place, i), x in np.ndenumerate(members)}


def matched_instances(order):
    return [Instance(order, np.array(key, np.int8)) for key in matched_compressions(order)]
