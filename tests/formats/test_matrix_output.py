import json
from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from wverify.formats.matrix_output import encode_matrix


def encoded(size, format, scale=1):
    matrix = np.random.default_rng(size).choice(np.array([1, -1], dtype=np.int8), (size, size))
    bands = [matrix[top : top + 5] for top in range(0, size, 5)]
    return matrix, BytesIO(b"".join(encode_matrix(bands, size, format, scale)))


@pytest.mark.parametrize("size", [1, 2, 12, 101])
def test_text_and_npy_read_back(size):
    matrix, rows = encoded(size, "rows")
    spelled = ["".join("+" if x > 0 else "-" for x in row) + "\n" for row in matrix]
    assert rows.read().decode() == "".join(spelled)
    spelled = [",".join(map(str, row)) + "\n" for row in matrix]
    assert encoded(size, "csv")[1].read().decode() == "".join(spelled)
    loaded = np.load(encoded(size, "npy")[1])
    assert loaded.dtype == np.int8 and np.array_equal(loaded, matrix)


@pytest.mark.parametrize(("size", "scale"), [(1, 1), (12, 1), (12, 7), (901, 1)])
def test_a_picture_shows_plus_as_white(size, scale):
    matrix, picture = encoded(size, "png", scale)
    Image.open(picture).verify()
    pixels = np.asarray(Image.open(picture))
    assert np.array_equal(pixels, np.kron(matrix, np.ones((scale, scale))) > 0)


@pytest.mark.parametrize("size", [1, 12])
def test_lists_and_latex_hold_the_rows(size):
    matrix, text = encoded(size, "json")
    assert json.load(text) == matrix.tolist()
    for format in ("sage", "magma"):
        literal = encoded(size, format)[1].read().split(b"=")[1].rstrip(b";\n")
        assert json.loads(literal) == matrix.tolist()
    assert encoded(size, "latex")[1].readlines()[1:-1] == encoded(size, "rows")[1].readlines()
