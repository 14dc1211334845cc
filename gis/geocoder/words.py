"""One spelling for each word of a location, whether a dispatcher or a map file wrote it."""

import re
import unicodedata


def _forms(table: str) -> dict[str, str]:
    """Each line is a standard form followed by its other spellings."""
    lines = [line.split() for line in table.replace(";", "\n").splitlines()]
    return {word: line[0] for line in lines for word in line}


# The postal abbreviation comes first and the full word second.
STREET_TYPES = _forms("""
    ALY ALLEY AL ALLY; AVE AVENUE AV AVN AVEN; BLVD BOULEVARD BL BLV BVD BD BOUL; BND BEND
    BRG BRIDGE BR; BYP BYPASS; CIR CIRCLE CI CIRC CRCL; CMN COMMON; CRES CRESCENT; CSWY CAUSEWAY
    CT COURT CRT; CTR CENTER CENTRE; CV COVE; DR DRIVE DRV; EXPY EXPRESSWAY EXPWY EXWY EX
    FWY FREEWAY FRWY; HL HILL; HTS HEIGHTS; HWY HIGHWAY HY HW HIWAY; LN LANE; LOOP LOOP LP
    MALL MALL; PARK PARK PK; PASS PASS; PATH PATH; PIKE PIKE; PKWY PARKWAY PKY PY PW; PL PLACE
    PLZ PLAZA PZ; RD ROAD; ROW ROW; RUN RUN; SQ SQUARE; ST STREET STR; STWY STAIRWAY
    TER TERRACE TERR TE; TPKE TURNPIKE; TRL TRAIL; TUNL TUNNEL; WALK WALK WK; WAY WAY WY
    XING CROSSING
""")
# These stand for one type in some centers and for another elsewhere.
UNCLEAR_TYPES = {
    "CR": ("CIR", "CT", "CRES"),
    "TR": ("TER", "TRL"),
    "LA": ("LN",),
    "WA": ("WAY",),
}
DIRECTIONS = _forms("""
    N NORTH NO; S SOUTH SO; E EAST; W WEST
    NE NORTHEAST; NW NORTHWEST; SE SOUTHEAST; SW SOUTHWEST
""")
STATE_CODES = """AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC
    ND NE NH NJ NM NV NY OH OK OR PA PR RI SC SD TN TX UT VA VT WA WI WV WY""".split()  # noqa: SIM905
TRAVEL = _forms("NB NORTHBOUND; SB SOUTHBOUND; EB EASTBOUND; WB WESTBOUND")
_OTHER = _forms("""
    MT MOUNT; FT FORT; PT POINT; ST SAINT; MTN MOUNTAIN; CRK CREEK; LK LAKE; VLY VALLEY; JR JUNIOR
    DR DOCTOR; UNIV UNIVERSITY; HOSP HOSPITAL; ELEM ELEMENTARY; SCH SCHOOL; STN STATION
""")

_SHORT = {**_OTHER, **DIRECTIONS, **TRAVEL, **STREET_TYPES}
_LONG: dict[str, str] = {}
for _word, _standard in [*_SHORT.items(), *STREET_TYPES.items()]:
    if len(_word) > len(_LONG.get(_standard, "")):
        _LONG[_standard] = _word
_LONG.update(ST="STREET", DR="DRIVE")

_ONES = """ONE FIRST TWO SECOND THREE THIRD FOUR FOURTH FIVE FIFTH SIX SIXTH SEVEN SEVENTH EIGHT
    EIGHTH NINE NINTH TEN TENTH ELEVEN ELEVENTH TWELVE TWELFTH THIRTEEN THIRTEENTH FOURTEEN
    FOURTEENTH FIFTEEN FIFTEENTH SIXTEEN SIXTEENTH SEVENTEEN SEVENTEENTH EIGHTEEN EIGHTEENTH
    NINETEEN NINETEENTH"""
_TENS = """TWENTY TWENTIETH THIRTY THIRTIETH FORTY FORTIETH FIFTY FIFTIETH SIXTY SIXTIETH SEVENTY
    SEVENTIETH EIGHTY EIGHTIETH NINETY NINETIETH"""
NUMBER_WORDS = {
    **{word: index // 2 + 1 for index, word in enumerate(_ONES.split())},
    **{word: (index // 2 + 2) * 10 for index, word in enumerate(_TENS.split())},
}
_ORDINAL = re.compile(r"(\d{1,4})(?:ST|ND|RD|TH)")


def plain(text: str) -> str:
    """Capitals with no accents, apostrophes or control characters, and single spaces."""
    if text.isascii() and text.isprintable():
        return " ".join(text.upper().replace("'", "").replace("`", "").split())
    text = re.sub("[\u2010-\u2015\u2212]", "-", re.sub("['`\u2018\u2019\u00b4]", "", text))
    letters = unicodedata.normalize("NFKD", text.upper().replace("\u00bd", " 1/2"))
    kept = (c if c.isprintable() else " " for c in letters if not unicodedata.combining(c))
    return " ".join("".join(kept).upper().split())


def words_of(text: str) -> tuple[str, ...]:
    """`North Twenty-First Street` and `N. 021ST ST` are both (N, 21, ST)."""
    text = re.sub(r"\b([NS])\. ?([EW])\b", r"\1\2", plain(text))
    text = re.sub(r"\b([NSEW])/B\b", r"\1B", text)
    text = re.sub(r"\b(NORTH|SOUTH|EAST|WEST) BOUND\b", r"\1BOUND", text)
    text = re.sub(r"(?<=\d) (TH|ND)\b", r"\1", text)
    text = re.sub(r"(?<=\d)(?=(?:NORTH|SOUTH|EAST|WEST)\b)", " ", text)
    words: list[str] = []
    tens = False
    for word in re.findall(r"[^\W_]+", text):
        value = NUMBER_WORDS.get(word)
        if value and tens and value < 10:
            words[-1] = str(int(words[-1]) + value)
        elif value:
            words.append(str(value))
        elif ordinal := _ORDINAL.fullmatch(word):
            words.append(str(int(ordinal[1])))
        elif word.isascii() and word.isdigit():
            words.append(word.lstrip("0") or "0")
        else:
            words.append(_SHORT.get(word, word))
        tens = bool(value and value >= 20 and word.endswith("Y"))
    return tuple(words)


def in_full(words: tuple[str, ...]) -> str:
    """Run together and spelled out, so that spaces and abbreviations make no difference."""
    saint = len(words) > 1 and words[0] == "ST"
    return "".join("SAINT" if saint and not i else _LONG.get(w, w) for i, w in enumerate(words))


def ordinal(number: int) -> str:
    suffix = {1: "ST", 2: "ND", 3: "RD"}.get(0 if 11 <= number % 100 <= 13 else number % 10, "TH")
    return f"{number}{suffix}"
