from django.contrib import admin

from agencies.admin.base import RecordAdmin
from agencies.tables import Table
from incidents.models.hazards import Hazard


@admin.register(Hazard)
class HazardAdmin(RecordAdmin):
    task = "Call taking"
    about = "Warnings shown with any call at an address."
    list_display = ["location", "text", "on_the_map", "expires_at", "review_at", "agency"]
    list_filter = ["kind", "agency"]
    list_select_related = ["agency"]
    search_fields = ["location", "address", "text"]
    ordering = ["location"]
    table = Table(
        Hazard,
        key=["location", "text"],
        columns=["kind", "expires_at", "approved_by", "review_at", "entered_by", "agency"],
        spellings={
            "location": ["address", "premises", "premise"],
            "text": ["hazard", "description", "notes", "caution"],
            "expires_at": ["expires", "expiration", "until"],
            "approved_by": ["supervisor", "approver"],
            "review_at": ["review"],
        },
    )

    @admin.display(boolean=True)
    def on_the_map(self, hazard: Hazard) -> bool:
        return hazard.point is not None
