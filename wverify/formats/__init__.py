"""Readers and writers for the layouts in which people store sequences.

Text passes through `decoding`, the rewrites (`markup`, `wrapping`, `programs`, `consoles`,
`spelling`, `spacing`), `tokens`, `lines`, `scanner`, `groups`, `layout` and `orders`, in turn.
`reader` sends tables, masks, index sets, omega notation, quaternion letters and arrays by shorter
ways. On every way, `ledger` learns which lines gave data, and `frames` questions the others.
"""
