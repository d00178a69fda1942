"""Our own stored enumerations, and the counts that others have published."""
