"""The words for BOLOs. Logging one as broadcast ticks its checklist."""

from collections.abc import Sequence

from django.db.models import QuerySet

from incidents.actions.bolos import do_bolo_step
from incidents.models.bolos import Bolo, BoloStep
from journal.commands import Entry, Transaction
from journal.reactions import on
from radio.actions.scripts import current_scripts, take_down, write_script
from radio.models.bolo_scripts import BoloScript
from radio.models.channels import Channel
from radio.models.scripts import Script
from radio.models.wording import Delivery
from radio.script_kinds import ScriptKind
from radio.script_kinds.information import BOLO, BOLO_CANCELED, BOLO_HOTLINE
from radio.selectors.information import bolo_fields
from radio.selectors.nets import Air

Step = BoloStep.Step


@on("bolo.issued", "bolo.updated")
def voice_bolo(tx: Transaction, entry: Entry) -> None:
    bolo = tx.get(Bolo, entry.data["bolo"])
    take_down(tx, _scripts(tx, bolo))
    air = Air(tx.center, tx.now)
    steps = set(bolo.steps.values_list("step", flat=True))
    if Step.BROADCAST in steps:
        _write(tx, bolo, BOLO, Step.BROADCAST, air.primaries)
    if Step.HOTLINE in steps and air.hotline:
        _write(tx, bolo, BOLO_HOTLINE, Step.HOTLINE, [air.hotline])


@on("bolo.canceled", "bolo.expired")
def withdraw_bolo(tx: Transaction, entry: Entry) -> None:
    bolo = tx.get(Bolo, entry.data["bolo"])
    take_down(tx, _scripts(tx, bolo))
    heard = bolo.steps.filter(step=Step.BROADCAST, done_at__isnull=False, skipped_why="")
    if entry.kind == "bolo.canceled" and heard.exists():
        _write(tx, bolo, BOLO_CANCELED, "", Air(tx.center, tx.now).primaries)


@on("bolo.step")
def drop_script_of_step(tx: Transaction, entry: Entry) -> None:
    bolo = tx.get(Bolo, entry.data["bolo"])
    take_down(tx, _scripts(tx, bolo).filter(for_bolo__step=entry.data["step"]))


@on("script.broadcast")
def tick_checklist(tx: Transaction, entry: Entry) -> None:
    if entry.data["kind"] in (BOLO.name, BOLO_HOTLINE.name):
        for link in BoloScript.objects.filter(script=entry.data["script"], bolo__ended_at=None):
            if link.bolo.steps.filter(step=link.step, done_at=None).exists():
                do_bolo_step(actor=entry.actor, bolo=link.bolo, step=link.step)


def _scripts(tx: Transaction, bolo: Bolo) -> QuerySet[Script]:
    return current_scripts(tx.center).filter(for_bolo__bolo=bolo)


def _write(
    tx: Transaction, bolo: Bolo, kind: ScriptKind, step: str, channels: Sequence[Channel]
) -> None:
    script = write_script(
        tx,
        kind,
        bolo_fields(tx.center, bolo),
        incident=bolo.incident,
        delivery=Delivery.URGENT if bolo.armed and step else Delivery.VOICE,
        channel=channels[0] if channels else None,
        also_on=channels[1:],
    )
    if script:
        BoloScript.objects.create(script=script, bolo=bolo, step=step)
