"""Proof directories. Only `writing` knows the search; the checker shares no code with it."""
