"""What the reader refuses, so that no input can exhaust time or memory."""

MAX_ORDER = 250_000
MAX_MATRIX_SIZE = 12_000
# After decompression, for the layouts that are held in memory. The others are streamed.
MAX_HELD_BYTES = 1 << 30
MAX_LINE_LENGTH = 1 << 26
MAX_NESTING = 32
