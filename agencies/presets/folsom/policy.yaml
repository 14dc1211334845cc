priorities:
  - {level: 1, name: Emergency, urgent: true, pending_minutes: 1, broadcast_when_holding: true, assumed: name}
  - {level: 2, name: Urgent, urgent: true, pending_minutes: 10, broadcast_when_holding: true, assumed: name}
  - {level: 3, name: Routine, pending_minutes: 30, assumed: name}

policy:
  - number_format: "{YY}{MM}{DD}{####}"
    just_occurred_minutes: 5
    in_progress_priority: 1
    just_occurred_priority: 2
    weapons_priority: 1
    confidential_notice: true
    outside_request_meters: 3000
    stop_fields: [location, plate, description]
    self_dispatch: held_or_active
    volunteering: true
    avl_seconds: 9
    at_call_meters: 75
    cover_in_progress: true
    cover_traffic_stops: true
    shift_end_minutes: 60
    shift_overlap_minutes: 120
    holding_name: Pending
    reset_minutes: 30
    assumed: >-
      the priorities that in progress, just occurred and weapons raise a call to; the distances
      for outside requests and for a unit at a call; the length of the shift overlap
