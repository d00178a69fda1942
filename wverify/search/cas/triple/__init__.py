"""The search in odd orders n = 3d, by 3-compression. docs/search-triple.md has the mathematics."""
