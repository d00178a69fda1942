"""The notations that have no runs of signs. Each is turned into runs, or into whole records."""
