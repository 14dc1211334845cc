"""One JSON object a line, with nothing in it that a caller or a dispatcher said.

Any text handed to a logger may be somebody's name, and so may an exception's message. A line
therefore keeps the fixed wording, numbers, the names of exception classes and the stack.
"""

import json
import logging
import traceback
from collections.abc import Mapping
from datetime import UTC, datetime
from typing import Any

WITHHELD = "[withheld]"
# Given as `extra=`. They name parts of the system, never people.
FIELDS = ("center", "method", "route", "status", "milliseconds")
# In Celery's report of a task: its name, its id, and words such as "raised unexpected".
TASK_FACTS = ("name", "id", "description")


class JsonFormatter(logging.Formatter):
    def __init__(self, details: bool = False) -> None:
        super().__init__()
        self.details = details

    def format(self, record: logging.LogRecord) -> str:
        line: dict[str, Any] = {
            "at": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": record.getMessage() if self.details else _wording(record),
            **{name: vars(record)[name] for name in FIELDS if name in vars(record)},
        }
        if record.exc_info and (error := record.exc_info[1]):
            line["error"] = self._describe(error)
        return json.dumps(line, default=str)

    def _describe(self, error: BaseException, depth: int = 0) -> dict[str, Any]:
        described: dict[str, Any] = {"type": type(error).__name__}
        if self.details:
            described["message"] = str(error)
        if code := getattr(error, "sqlstate", None) or getattr(error, "errno", None):
            described["code"] = code
        described["stack"] = [
            f"{frame.f_globals.get('__name__')}:{number} {frame.f_code.co_name}"
            for frame, number in traceback.walk_tb(error.__traceback__)
        ]
        if error.__cause__ and depth < 3:
            described["cause"] = self._describe(error.__cause__, depth + 1)
        return described


def _wording(record: logging.LogRecord) -> str:
    if not isinstance(record.msg, str):
        return str(_safe(record.msg))
    try:
        if isinstance(record.args, Mapping):
            kept = TASK_FACTS if record.name == "celery.app.trace" else ()
            return record.msg % {k: v if k in kept else _safe(v) for k, v in record.args.items()}
        return record.msg % tuple(map(_safe, record.args)) if record.args else record.msg
    except (TypeError, ValueError, KeyError):
        return record.msg


def _safe(value: object) -> object:
    if isinstance(value, BaseException):
        return type(value).__name__
    return value if value is None or isinstance(value, int | float) else WITHHELD
