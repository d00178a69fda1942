"""Verifying, enumerating and constructing through the library."""

from pathlib import Path

import numpy as np

import wverify

published = Path(__file__).with_name("paper-order-63.txt")
print("the paper's quadruple of order 63 is valid:", bool(wverify.verify(published)))

order_10 = wverify.enumerate_order(10, jobs=1)
order_70 = wverify.product(order_10.classes, published.with_name("order-07.txt"), all_classes=True)
print("classes of order 70 from orders 10 and 7:", len(order_70))

print(wverify.find_route(300))
matrix = wverify.hadamard(100)
print("size 100 is Hadamard:", np.array_equal(matrix @ matrix.T, 100 * np.eye(100)))
