from django.contrib import admin
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.urls import reverse

from agencies.admin.base import SettingAdmin
from agencies.backoffice.forms import ScopedForm
from agencies.call_signs import SignBook
from agencies.models.call_signs import CallSignScheme, PhoneticLetter, Shift, validate_pattern
from agencies.sign_patterns import parse_pattern


class SchemeForm(ScopedForm):
    def clean_pattern(self) -> str:
        text: str = self.cleaned_data["pattern"]
        validate_pattern(text)
        book = SignBook(self.scope.center)
        pattern = parse_pattern(text).with_shifts(book.shifts)
        for part in pattern.parts:
            if part.meaning == "shift" and not (part.values and part.values <= book.shifts.keys()):
                known = ", ".join(book.shifts) or "none yet"
                raise ValidationError(f"Add the shift first. This center's shifts are: {known}.")
        # A narrower scheme wins, so one agency could otherwise take over another's signs.
        if not self.scope.changes_all and "pattern" in self.changed_data:
            signs = set(pattern.signs())
            for scheme, other in book.schemes:
                if scheme.agency_id not in self.scope.changes and signs.intersection(other.signs()):
                    raise ValidationError(
                        "Some of these signs are another agency's. Ask the center's administrator."
                    )
        return text


@admin.register(CallSignScheme)
class CallSignSchemeAdmin(SettingAdmin):
    task = "Units"
    about = "The forms a call sign may take. Where several fit, the narrowest decides."
    list_display = ["pattern", "agency", "role", "kind", "beats", "spoken", "assumed"]
    list_filter = ["agency", "kind"]
    list_select_related = ["agency"]
    search_fields = ["pattern", "role", "beats"]
    form = SchemeForm

    def links(self, request: HttpRequest) -> list[tuple[str, str]]:
        return [("Try a call sign", reverse("admin:try-it"))]


@admin.register(Shift)
class ShiftAdmin(SettingAdmin):
    task = "Units"
    about = "The letters or numbers that stand for a shift in a call sign."
    list_display = ["code", "name", "kind", "assumed"]


@admin.register(PhoneticLetter)
class PhoneticLetterAdmin(SettingAdmin):
    task = "Radio"
    about = "The word said for each letter in call signs, plates and names."
    list_display = ["letter", "word"]
    list_editable = ["word"]
