"""The entry point of `wverify` and `python -m wverify`."""

import sys


def main() -> None:
    # Imported here so that Ctrl-C during start-up ends as quietly as it does later.
    try:
        from wverify.cli import app
    except KeyboardInterrupt:
        sys.exit(130)
    app.main()


if __name__ == "__main__":
    main()
