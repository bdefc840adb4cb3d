"""Where a record comes from."""

from __future__ import annotations

import dataclasses
from typing import Any

from ._answer import from_json, sid_or_alias
from ._native import Sid


@dataclasses.dataclass(frozen=True)
class Event:
    """The entry of an event log that a record comes from.

    `time` is ISO 8601, and `side` is "old" or "new".
    """

    id: int | None = None
    record: int | None = None
    time: str | None = None
    actor: Sid | None = None
    actor_name: str | None = None
    process: str | None = None
    computer: str | None = None
    correlation: str | None = None
    side: str | None = None


@dataclasses.dataclass(frozen=True)
class Origin:
    """Where a descriptor was found. What is not known is None.

    `name` is a path, a registry key or a distinguished name, `value` a registry value or an
    attribute, and `record` the number of an MFT record. `host` is the machine's short name, and
    `hive` the hive at whose root `name` starts.
    """

    file: str | None = None
    line: int | None = None
    offset: int | None = None
    volume: int | None = None
    security_id: int | None = None
    record: int | None = None
    name: str | None = None
    value: str | None = None
    deleted: bool = False
    event: Event | None = None
    host: str | None = None
    hive: str | None = None


def origin_from_json(keys: dict[str, Any]) -> Origin:
    event = keys.get("event")
    if event is not None:
        event = from_json(Event, event, actor=sid_or_alias(event.get("actor")))
    return from_json(Origin, keys, event=event)
