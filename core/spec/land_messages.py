"""The wording of the problems of land and terrain. See messages."""

from __future__ import annotations

# fmt: off
BY_SEVERITY: dict[str, dict[str, str]] = {
    "error": {
    },
    "warning": {
    },
    "info": {
    },
}
# fmt: on
