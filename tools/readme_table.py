"""`python -m tools.readme_table`: copy the catalog's table of the orders above 70 to the README."""

import re
from pathlib import Path

from wverify import catalog_table
from wverify.api.tabulation import beyond_the_paper, spell
from wverify.core.files import write_lines

README = Path(__file__).parent.parent / "README.md"


def markdown() -> str:
    table = beyond_the_paper(catalog_table())
    rules = ["---:" if numeric else "---" for numeric in table.numeric_columns()]
    rows = [table.headings, rules, *table.rows]
    return "".join(f"| {' | '.join(map(spell, row))} |\n" for row in rows)


def updated(text: str) -> str:
    """The text with today's rows under the table's heading row, which it must already have."""
    table = markdown()
    text, count = re.subn(rf"(?m)^{re.escape(table.splitlines()[0])}\n(?:\|.*\n)*", table, text)
    if count != 1:
        raise SystemExit(f"The README needs this line, once: {table.splitlines()[0]}")
    return text


if __name__ == "__main__":
    write_lines(README, updated(README.read_text(encoding="utf-8")).splitlines())
