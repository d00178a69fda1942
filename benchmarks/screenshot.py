"""Draws the README's picture from real output: python benchmarks/screenshot.py"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from matplotlib import font_manager
from PIL import Image, ImageDraw, ImageFont
from rich.console import Console
from rich.terminal_theme import MONOKAI
from rich.text import Text

import wverify

PICTURE = Path(__file__).parent.parent / "docs" / "images" / "verify.png"
COLUMNS, FONT_SIZE, LINE_HEIGHT, MARGIN = 80, 20, 26, 20


def sample() -> str:
    """Two classes of order 34, one member a line; the second has a wrong sign."""
    classes = wverify.catalog_classes(34)
    first, second = (record.members.copy() for record in wverify.read([classes[6], classes[20]]))
    second[2, 9] *= -1
    return "\n".join(
        "".join(f"{name} = {word}\n" for name, word in zip("ABCD", line.split(), strict=True))
        for line in wverify.convert([first, second], "native").splitlines()
    )


def terminal_output() -> str:
    environment = {**os.environ, "FORCE_COLOR": "1", "COLUMNS": str(COLUMNS), "TERM": "xterm"}
    environment.pop("NO_COLOR", None)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "sets.txt").write_text(sample())
        command = [sys.executable, "-m", "wverify", "verify", "sets.txt"]
        merged = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        result = subprocess.run(command, cwd=folder, env=environment, text=True, **merged)
    return f"\x1b[1m$ wverify verify sets.txt\x1b[0m\n{result.stdout.rstrip()}"


def draw(output: str) -> Image.Image:
    fonts = [
        ImageFont.truetype(font_manager.findfont(f"DejaVu Sans Mono:weight={weight}"), FONT_SIZE)
        for weight in ("normal", "bold")
    ]
    cell, console, lines = fonts[0].getlength(" "), Console(), Text.from_ansi(output).split()
    size = (round(COLUMNS * cell) + 2 * MARGIN, len(lines) * LINE_HEIGHT + 2 * MARGIN)
    image = Image.new("RGB", size, MONOKAI.background_color)
    pen = ImageDraw.Draw(image)
    for row, line in enumerate(lines):
        for column, character in enumerate(line.plain):
            x, y = MARGIN + column * cell, MARGIN + row * LINE_HEIGHT
            style = line.get_style_at_offset(console, column)
            colour = style.color.get_truecolor(MONOKAI) if style.color else MONOKAI.foreground_color
            if style.reverse:
                pen.rectangle((x, y, x + cell, y + LINE_HEIGHT - 2), fill=colour)
                colour = MONOKAI.background_color
            pen.text((x, y), character, fill=colour, font=fonts[bool(style.bold)])
    return image


if __name__ == "__main__":
    PICTURE.parent.mkdir(exist_ok=True)
    draw(terminal_output()).save(PICTURE, optimize=True)
