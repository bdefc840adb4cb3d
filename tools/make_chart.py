#!/usr/bin/env python3
"""Draws docs/speed.svg from the table of ratios in docs/performance.md."""

import re
from pathlib import Path

DOCS = Path(__file__).resolve().parent.parent / "docs"
SETS = (("Files", "#2f6fb0"), ("Directory", "#d9822b"), ("Real", "#3b9464"))
LEFT, SPAN, BAR, ROW, TOP = 170, 420, 11, 44, 34


def ratios(page: str) -> dict[str, list[float]]:
    """The rows that have a ratio, such as (30×), for each set."""
    rows = {
        line.split("|")[1].strip(): [float(each) for each in re.findall(r"\(([\d.]+)×\)", line)]
        for line in page.splitlines()
        if line.startswith("|")
    }
    return {name: row for name, row in rows.items() if len(row) == len(SETS)}


def text(x: float, y: float, words: str, anchor: str = "start") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{words}</text>'


def bar(x: float, y: float, width: float, colour: str) -> str:
    return f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.0f}" height="{BAR}" fill="{colour}"/>'


def chart(rows: dict[str, list[float]]) -> str:
    scale = SPAN / max(max(row) for row in rows.values())
    shapes = [
        '<rect width="100%" height="100%" fill="white"/>',
        text(LEFT - 8, 19, "Times faster than Samba", "end"),
    ]
    for place, (name, colour) in enumerate(SETS):
        shapes += [bar(LEFT + 90 * place, 9, BAR, colour), text(LEFT + 90 * place + 16, 19, name)]
    for number, (name, row) in enumerate(rows.items()):
        shapes.append(text(LEFT - 8, TOP + ROW * number + 22, name, "end"))
        for place, ratio in enumerate(row):
            y = TOP + ROW * number + (BAR + 1) * place
            width = ratio * scale
            shapes += [
                bar(LEFT, y, width, SETS[place][1]),
                text(LEFT + width + 4, y + 10, f"{ratio:g}"),
            ]
    size = f'width="{LEFT + SPAN + 40}" height="{TOP + ROW * len(rows)}"'
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="11">'
    )
    return "\n".join([opening, *shapes, "</svg>\n"])


if __name__ == "__main__":
    (DOCS / "speed.svg").write_text(
        chart(ratios((DOCS / "performance.md").read_text("utf-8"))), "utf-8"
    )
