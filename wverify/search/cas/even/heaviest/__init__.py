"""The screen for orders 2 modulo 4, which starts from a skeleton's heaviest support.

docs/search-even.md has the mathematics. Here n = 2m and m = 2h + 1, so there are h + 1 positions
and h shifts. The members are A, B, C and D, numbered 0 to 3, and A is the heaviest. In order:

    units        shares out the supports A
    listing      lists the skeletons of one A
    signings     lists the signs on A that pass the PSD test
    terms        multiplies out the equation of U, for a skeleton in each lane of a vector
    elimination  solves it modulo 2 for the signs of B, C and D
    form         writes it modulo 4 as a quadratic form on those solutions
    walk         finds the zeros of that form
    screen       runs these steps, and checks each zero exactly
"""
