"""The checker of proof directories. It shares no code with the search that writes them."""
