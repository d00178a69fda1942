"""Gathers the tree's runs into blocks of rows. What it leaves, `account` questions."""
