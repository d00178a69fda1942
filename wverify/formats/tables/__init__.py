"""CSV, Markdown, HTML and workbooks, as one grid. A grid with no header is read as text."""
