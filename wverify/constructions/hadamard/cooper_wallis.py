"""Cooper and Wallis: size 4tw from T-sequences of length t and Williamson sequences of order w."""

import numpy as np

from wverify.constructions.hadamard.goethals_seidel import goethals_seidel_array
from wverify.constructions.hadamard.matrix import HadamardMatrix, Ingredient
from wverify.constructions.hadamard.williamson_array import first_rows
from wverify.core.kinds import T_SEQUENCES, WILLIAMSON
from wverify.core.sequences import Signs


def cooper_wallis(t_sequences: Signs, williamson: Signs) -> HadamardMatrix:
    """X_i is the sum of T_j (x) W_ij over Williamson's array W.

    One T_j is nonzero at each place, so X_i holds signs. The rows of W are orthogonal, so the four
    are complementary as arrays with two periods, which is all that Goethals and Seidel need.
    """
    arrays = np.einsum("jt,ijw->itw", t_sequences, first_rows(williamson))
    # Rows are copied along the last axis, so that should be the longer one.
    if arrays.shape[1] > arrays.shape[2]:
        arrays = arrays.transpose(0, 2, 1)
    ingredients = Ingredient(T_SEQUENCES, t_sequences), Ingredient(WILLIAMSON, williamson)
    return HadamardMatrix(goethals_seidel_array(arrays), ingredients)
