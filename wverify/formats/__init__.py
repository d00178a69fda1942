"""Readers and writers for the layouts in which people store sequences.

Every source becomes one `tree` in which nothing is deleted: by way of `decoding`, `dialects` and
`text`, or of `trees`, `tables`, `grids`, `arrays` or `code`. `grouping` gathers the runs of signs
into blocks, and `shapes` says which records a block holds; `notations` reads the files that have
no runs of signs. Then `account` shows that each run was used once, or excused for a reason.
"""
