"""The parts of a CAP message that a dispatch center uses."""

from dataclasses import dataclass
from datetime import datetime

CAP_1_1 = "urn:oasis:names:tc:emergency:cap:1.1"
CAP_1_2 = "urn:oasis:names:tc:emergency:cap:1.2"
MEDIA_TYPE = "application/cap+xml"


@dataclass(frozen=True)
class Reference:
    """How one message names an earlier one."""

    sender: str
    identifier: str
    sent: datetime


@dataclass(frozen=True)
class Area:
    description: str
    circle: tuple[float, float, float] | None = None  # latitude, longitude, kilometers


@dataclass(frozen=True)
class Info:
    event: str
    language: str = "en-US"
    category: str = "Safety"
    responses: tuple[str, ...] = ()
    urgency: str = "Unknown"
    severity: str = "Unknown"
    certainty: str = "Unknown"
    event_codes: tuple[str, ...] = ()
    effective: datetime | None = None
    expires: datetime | None = None
    sender_name: str = ""
    headline: str = ""
    description: str = ""
    instruction: str = ""
    contact: str = ""
    areas: tuple[Area, ...] = ()


@dataclass(frozen=True)
class Message:
    identifier: str
    sender: str
    sent: datetime
    status: str = "Actual"
    type: str = "Alert"
    scope: str = "Public"
    restriction: str = ""
    note: str = ""
    references: tuple[Reference, ...] = ()
    incidents: str = ""
    infos: tuple[Info, ...] = ()

    @property
    def readable_infos(self) -> tuple[Info, ...]:
        """The blocks in English, or in the first language when there are none."""
        english = tuple(info for info in self.infos if info.language.lower().startswith("en"))
        return english or tuple(i for i in self.infos if i.language == self.infos[0].language)
