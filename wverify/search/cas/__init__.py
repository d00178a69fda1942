"""The computer algebra side: numba kernels that match compressions and screen them."""
