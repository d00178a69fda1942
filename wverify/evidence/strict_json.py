"""Reading JSON so that a person and the checker see the same claims."""

import json
from typing import Any

from wverify.core.errors import ClaimError, InputError


def parse_json(name: str, text: str | bytes) -> Any:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        # A reader would see the first of two equal keys, and the checker the second.
        if len(found := dict(pairs)) < len(pairs):
            raise ClaimError(f"{name}: altered: a key is repeated")
        return found

    try:
        return json.loads(text, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        raise InputError.at(name, error.lineno, f"not valid JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        raise InputError.at(name, None, "not valid JSON") from None
