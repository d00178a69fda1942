"""Typer commands and Rich rendering: the only place that prints or exits."""
