"""The board at a past moment, folded from the journal."""

from datetime import datetime
from itertools import chain
from typing import Any

from agencies.models.centers import Center
from journal.actors import Actor
from journal.models.events import Checkpoint, Event
from journal.sections import Change
from journal.selectors.board import board_of, head_seq

CHECKPOINT_EVERY = 2000


def board_at(viewer: Actor, moment: datetime) -> dict[str, Any]:
    before = Event.objects.filter(center=viewer.center, recorded_at__lte=moment)
    seq = before.order_by("-recorded_at", "-seq").values_list("seq", flat=True).first() or 0
    return board_of(viewer, _fold(viewer.center, seq), seq, moment)


def save_checkpoints(center: Center) -> None:
    saved = Checkpoint.objects.filter(center=center).order_by("-seq")
    last = saved.values_list("seq", flat=True).first() or 0
    for seq in range(last + CHECKPOINT_EVERY, head_seq(center.pk) + 1, CHECKPOINT_EVERY)[:20]:
        changes = _fold(center, seq)
        Checkpoint.objects.get_or_create(center=center, seq=seq, defaults={"changes": changes})


def _fold(center: Center, seq: int) -> list[Change]:
    saved = Checkpoint.objects.filter(center=center, seq__lte=seq).order_by("-seq").first()
    start = saved or Checkpoint(seq=0, changes=[])
    later = Event.objects.filter(center=center, seq__gt=start.seq, seq__lte=seq).order_by("seq")
    rows: dict[tuple[str, int], Change] = {}
    for changes in chain([start.changes], later.values_list("changes", flat=True).iterator(100)):
        for change in changes:
            if change["row"] is None:
                rows.pop((change["section"], change["id"]), None)
            else:
                rows[change["section"], change["id"]] = change
    return list(rows.values())
