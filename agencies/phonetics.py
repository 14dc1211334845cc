"""The words a center says for letters."""

from agencies.models.call_signs import PhoneticLetter
from agencies.models.centers import Center


def alphabet(center: Center) -> dict[str, str]:
    """Map each capital letter to its word. A letter with no word is said as itself."""
    words = {row.letter: row.word for row in center.settings(PhoneticLetter)}
    return {letter: words.get(letter, letter) for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"}
