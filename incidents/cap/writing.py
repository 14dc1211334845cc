"""Write a CAP 1.2 document. The schema fixes the order of the elements."""

from datetime import datetime

from lxml import etree

from incidents.cap.message import CAP_1_2, Info, Message
from incidents.safe_xml import xml_text


def write_cap(message: Message) -> bytes:
    alert = etree.Element(f"{{{CAP_1_2}}}alert", nsmap={None: CAP_1_2})  # type: ignore[dict-item,unused-ignore]
    references = (f"{r.sender},{r.identifier},{_moment(r.sent)}" for r in message.references)
    _add(
        alert,
        identifier=message.identifier,
        sender=message.sender,
        sent=_moment(message.sent),
        status=message.status,
        msgType=message.type,
        scope=message.scope,
        restriction=message.restriction,
        note=message.note,
        references=" ".join(references),
        incidents=message.incidents,
    )
    for info in message.infos:
        _write_info(_child(alert, "info"), info)
    return etree.tostring(alert, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _write_info(block: etree._Element, info: Info) -> None:
    _add(block, language=info.language, category=info.category, event=info.event)
    for response in info.responses:
        _add(block, responseType=response)
    _add(block, urgency=info.urgency, severity=info.severity, certainty=info.certainty)
    for code in info.event_codes:
        _add(_child(block, "eventCode"), valueName="SAME", value=code)
    _add(
        block,
        effective=_moment(info.effective),
        expires=_moment(info.expires),
        senderName=info.sender_name,
        headline=info.headline,
        description=info.description,
        instruction=info.instruction,
        contact=info.contact,
    )
    for area in info.areas:
        circle = "{:.6f},{:.6f} {:.3f}".format(*area.circle) if area.circle else ""
        _add(_child(block, "area"), areaDesc=area.description, circle=circle)


def _child(parent: etree._Element, tag: str) -> etree._Element:
    return etree.SubElement(parent, f"{{{CAP_1_2}}}{tag}")


def _add(parent: etree._Element, **values: str) -> None:
    for tag, value in values.items():
        if value:
            _child(parent, tag).text = xml_text(value)


def _moment(moment: datetime | None) -> str:
    # CAP allows no fractions of a second, and writes UTC as -00:00.
    return moment.isoformat(timespec="seconds").replace("+00:00", "-00:00") if moment else ""
