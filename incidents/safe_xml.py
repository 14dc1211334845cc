"""Parse XML from outside: no entities, no network, and a stated size."""

import codecs
import re

from lxml import etree

from agencies.problems import NotUnderstood, TooLarge

MAX_BYTES = 2_000_000
DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
DECLARED_ENCODING = re.compile(rb"""\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+)""")
TEXT_ENCODING = re.compile(
    r"utf-?(8|16|32)|iso|latin|windows|cp|(us-)?ascii|mac|koi8|shift|euc|gb|big5", re.IGNORECASE
)
# UTF-32's marks begin with UTF-16's, so they are tried first.
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (b"<\x00", "utf-16-le"),
    (b"\x00<", "utf-16-be"),
)


def parse_xml(document: bytes | str, *, what: str) -> etree._Element:
    """The root element. `what` names the document in errors."""
    if len(document) > MAX_BYTES:
        raise TooLarge(f"{what} is over {MAX_BYTES:,} bytes.")
    text = document if isinstance(document, str) else _decode(document, what)
    if declaration := DECLARATION.match(text):
        text = "\n" * declaration.group().count("\n") + text[declaration.end() :]
    if not text.strip():
        raise NotUnderstood(f"{what} is empty.")
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
    try:
        root = etree.fromstring(text.rstrip("\x1a"), parser)
    except (etree.XMLSyntaxError, ValueError) as error:
        raise NotUnderstood(f"{what} is not well-formed XML: {error}") from None
    if root.getroottree().docinfo.doctype:  # type: ignore[attr-defined,unused-ignore]
        raise NotUnderstood(f"{what} has a DOCTYPE, which is not accepted. Remove it.")
    return root


def _decode(document: bytes, what: str) -> str:
    # An editor that saves in another encoding leaves the old declaration, so the mark wins.
    encoding = next((name for mark, name in MARKS if document.startswith(mark)), None)
    if encoding is None:
        declared = DECLARED_ENCODING.match(document)
        encoding = declared[1].decode() if declared else "utf-8"
        if encoding.lower().startswith(("utf-16", "utf-32")):
            encoding = "utf-8"  # the declaration itself was just read one byte to a letter
    if not TEXT_ENCODING.match(encoding):
        raise NotUnderstood(f"{what} declares the encoding {encoding[:40]}. Save it as UTF-8.")
    try:
        return document.decode(encoding)
    except (LookupError, UnicodeError):
        raise NotUnderstood(
            f"{what} is not valid {encoding} text. Save it as UTF-8, or name its real encoding "
            "in the XML declaration."
        ) from None


def xml_text(text: str) -> str:
    """The text without the control characters that XML cannot carry."""
    return re.sub("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]", "", text)
