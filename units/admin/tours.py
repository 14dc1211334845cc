from django.contrib import admin

from agencies.admin.base import ReadOnlyAdmin
from units.models.units import Unit

COLUMNS = ("call_sign", "officer_name", "agency", "logged_on_at", "logged_off_at")


@admin.register(Unit)
class UnitAdmin(ReadOnlyAdmin):
    about = "Each tour of duty, from log-on to log-off."
    list_display = COLUMNS
    list_filter = ["logged_on_at", "agency"]
    list_select_related = ["agency"]
    search_fields = ["call_sign", "officer_name", "badge", "vehicle"]
    ordering = ["-pk"]
    # Where a unit is and what it is on are left to the board, which knows what is confidential.
    fields = [*COLUMNS, "role", "shift", "beats", "badge", "vehicle", "phone", "notes"]
