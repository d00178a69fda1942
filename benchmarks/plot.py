"""Draws docs/images/times.png: the CPU time of each catalog order beside the paper's.

It needs matplotlib, from the `benchmarks` extra.
"""

from pathlib import Path

from matplotlib.figure import Figure

from wverify.catalog.published import published_counts
from wverify.catalog.store import computed_orders, entry

FIRST_ORDER = 30
FAMILIES = {"even": "tab:blue", "odd, divisible by 3": "tab:orange", "coprime to 6": "tab:green"}
TICKS = {1: "1 s", 60: "1 min", 3600: "1 hour", 86400: "1 day", 365 * 86400: "1 year"}


def family(order: int) -> str:
    return list(FAMILIES)[0 if order % 2 == 0 else 1 if order % 3 == 0 else 2]


def main() -> None:
    ours = {order: stored.cpu_seconds for order in computed_orders() if (stored := entry(order))}
    paper = {row.order: 3600 * row.hours for row in published_counts() if row.hours}
    figure = Figure(figsize=(8, 4.8), layout="constrained")
    axes = figure.subplots()
    styles = (("paper", paper, {"ls": ":", "mfc": "white"}), ("wverify", ours, {}))
    for source, seconds, style in styles:
        for name, colour in FAMILIES.items():
            if orders := [n for n in sorted(seconds) if n >= FIRST_ORDER and family(n) == name]:
                times = [seconds[order] for order in orders]
                axes.plot(orders, times, marker="o", c=colour, label=f"{source}: {name}", **style)
    axes.set(yscale="log", xlabel="order", ylabel="CPU time of a complete enumeration")
    axes.set_yticks(list(TICKS), list(TICKS.values()))
    axes.minorticks_off()
    axes.grid(alpha=0.3)
    axes.legend(title="The paper's times are from other hardware", fontsize="small")
    figure.savefig(Path(__file__).parent.parent / "docs" / "images" / "times.png", dpi=110)


if __name__ == "__main__":
    main()
