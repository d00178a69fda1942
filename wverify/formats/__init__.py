"""Readers and writers for the layouts in which people store sequences.

Text passes through `decoding`, `spelling`, `tokens`, `lines`, `scanner`, `layout` and `orders`,
in that order. `reader` sends tables, masks, quaternion letters and arrays by shorter ways.
"""
