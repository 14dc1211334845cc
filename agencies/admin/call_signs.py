from django.contrib import admin

from agencies.admin.base import SettingAdmin
from agencies.models.call_signs import CallSignScheme, PhoneticLetter, Shift


@admin.register(CallSignScheme)
class CallSignSchemeAdmin(SettingAdmin):
    task = "Units"
    about = "The forms a call sign may take. Where several fit, the narrowest decides."
    list_display = ["pattern", "agency", "role", "kind", "beats", "spoken", "assumed"]
    list_filter = ["agency", "kind"]
    list_select_related = ["agency"]
    search_fields = ["pattern", "role", "beats"]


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
