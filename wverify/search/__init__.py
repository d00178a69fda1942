"""The enumeration pipeline. It imports only `core`, so it cannot see published counts."""
