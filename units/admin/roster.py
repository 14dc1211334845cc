from django.contrib import admin

from agencies.admin.base import RecordAdmin
from agencies.tables import Table
from units.models.roster import RosterEntry


@admin.register(RosterEntry)
class RosterAdmin(RecordAdmin):
    task = "People"
    about = "Who works each call sign, and when. Log-on copies it to the unit."
    list_display = [
        "call_sign",
        "officer_name",
        "day",
        "shift_start",
        "shift_end",
        "vehicle",
        "notes",
    ]
    list_filter = ["day", "agency"]
    search_fields = ["call_sign", "officer_name", "badge", "vehicle"]
    table = Table(
        RosterEntry,
        key=["day", "call_sign", "shift_start"],
        columns=[
            "shift_end",
            "officer_name",
            "badge",
            "area",
            "vehicle",
            "phone",
            "notes",
            "login=officer",
            "agency",
        ],
        spellings={
            "day": ["date", "shift date"],
            "call_sign": ["sign", "unit", "unit id"],
            "shift_start": ["start", "start time", "from"],
            "shift_end": ["end", "end time", "until", "to"],
            "officer_name": ["officer", "deputy"],
            "badge": ["id", "badge number", "badge no"],
            "area": ["beat", "beats", "district"],
            "vehicle": ["car", "car number", "vehicle number"],
            "phone": ["cell", "phone number"],
            "notes": ["note", "remarks", "comments"],
        },
    )
