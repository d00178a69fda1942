"""The release number, which certificates, run state and the catalog record."""

__version__ = "0.3.0"
