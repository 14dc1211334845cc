"""Put made-up officers on duty, under signs that the center's own schemes accept."""

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import nsmallest
from itertools import cycle, islice
from random import Random

from agencies.call_signs import Sign, SignBook
from agencies.models.centers import Center
from agencies.models.codes import UnitKind
from agencies.problems import Refused
from gis.models.beats import Beat
from training import people
from units.models.roster import RosterEntry


@dataclass(frozen=True)
class Post:
    call_sign: str
    beat: str = ""  # Empty when the sign says its own, or covers the whole town.


def posts(center: Center, *, patrol: int, others: int = 0) -> list[Post]:
    """Patrol units dealt round the beats, and up to `others` of each other working kind."""
    beats = list(Beat.objects.filter(center=center).order_by("agency_id", "name"))
    beats = [beat for beat in beats if beat.area] or beats
    signs = _signs(center, each=max(12, patrol if len(beats) < 12 else patrol // 4))
    free = [sign for sign in signs if sign.kind == UnitKind.PATROL]
    if len(free) < patrol:
        raise Refused(
            f"{center.name}'s call-sign schemes give only {len(free)} patrol signs, not {patrol}."
        )
    chosen = []
    for beat in islice(cycle(beats or [Beat()]), patrol):
        sign = min(free, key=lambda sign: _misfit(sign, beat))
        free.remove(sign)
        chosen.append(Post(sign.call_sign, "" if beat.name in sign.beats else beat.name))
    agencies = {beat.agency_id for beat in beats}
    for kind in (UnitKind.SUPERVISOR, UnitKind.SPECIALIZED, UnitKind.COMMUNITY_SERVICE):
        firsts: dict[tuple[int, str], Sign] = {}
        for sign in signs:
            if sign.kind == kind and (sign.agency.is_default or sign.agency.pk in agencies):
                firsts.setdefault((sign.agency.pk, sign.role), sign)
        chosen += [Post(sign.call_sign) for sign in islice(firsts.values(), others)]
    return chosen


def _misfit(sign: Sign, beat: Beat) -> tuple[bool, bool, bool]:
    ours = sign.agency.pk == beat.agency_id if beat.agency_id else sign.agency.is_default
    return beat.name not in sign.beats, not ours, len(sign.beats) > 1


def _signs(center: Center, *, each: int) -> list[Sign]:
    """The first few signs of every scheme, the first shift's before the others."""
    book = SignBook(center)

    def spelled() -> Iterator[str]:
        for _, pattern in sorted(book.schemes, key=lambda pair: pair[0].pk):
            yield from nsmallest(each, pattern.signs(), key=lambda text: (len(text), text))

    shifts = ["", *(shift.name for shift in book.shifts.values())]
    signs = [book.read(text) for text in dict.fromkeys(spelled())]
    return sorted(signs, key=lambda sign: max(1, shifts.index(sign.shift)))


def write_roster(center: Center, staff: list[Post], chance: Random) -> None:
    """A standing entry for each post, which log-on then copies."""
    signs = [post.call_sign for post in staff]
    RosterEntry.objects.filter(center=center, day=None, call_sign__in=signs).delete()
    book = SignBook(center)
    RosterEntry.objects.bulk_create(
        RosterEntry(
            center=center,
            agency=book.read(post.call_sign).agency,
            call_sign=post.call_sign,
            area=post.beat,
            officer_name=people.name(chance),
            badge=str(301 + number * 7),
            vehicle=str(101 + number),
            phone=people.phone(chance),
        )
        for number, post in enumerate(staff)
    )
