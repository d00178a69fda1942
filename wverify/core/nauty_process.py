"""A program that prints nauty's canonical labelling of the graph on standard input.

nauty cannot be interrupted, so a time limit needs a process of its own.
"""

import faulthandler
import json
import sys

if __name__ == "__main__":
    import pynauty

    seconds, neighbours, colours = json.load(sys.stdin)
    # This ends the process even if the one that started it has been killed.
    faulthandler.dump_traceback_later(seconds + 1, exit=True)
    cells = [set(cell) for cell in colours]
    graph = pynauty.Graph(len(neighbours), False, dict(enumerate(neighbours)), cells)
    json.dump(pynauty.canon_label(graph), sys.stdout)
