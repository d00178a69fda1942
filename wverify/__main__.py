"""The entry point of `wverify` and `python -m wverify`."""

import atexit
import gc
import sys


def main() -> None:
    # Imports make many objects and no garbage. Collecting during them, and at exit, is a tenth of
    # a short run.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    # Imported here so that Ctrl-C during start-up ends as quietly as it does later.
    try:
        from wverify.cli import app
    except KeyboardInterrupt:
        sys.exit(130)
    app.main()


if __name__ == "__main__":
    main()
