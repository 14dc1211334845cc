priorities:
  - {level: 1, name: Safety or crime in progress, urgent: true, pending_minutes: 1, broadcast_when_holding: true, discontinue: supervisor, assumed: pending timer}
  - {level: 2, name: Officer response needed, pending_minutes: 30, callback_minutes: 30, discontinue: without_cover, assumed: pending timer}
  - {level: 3, name: Service request, pending_minutes: 60, callback_minutes: 30, discontinue: always, assumed: pending timer}

policy:
  - in_progress_priority: 1
    just_occurred_priority: 2
    weapons_priority: 1
    desk_opens: "08:00"
    desk_closes: "18:00"
    desk_days: [1, 2, 3, 4, 5]
    desk_fallback_beat: "4"
    desk_notice_minutes: 30
    stop_fields: [plate, location, description]
    self_dispatch: never
    volunteering: true
    break_pull: supervisor
    supervisors_available: false
    cover_traffic_stops: true
    cover_subject_stops: true
    holding_name: Code 9
    response_codes: true
    silent_day_minutes: 60
    silent_night_minutes: 30
    weeknight_roll_call_from: "02:00"
    weeknight_roll_call_until: "05:00"
    weekend_roll_call_from: "03:00"
    weekend_roll_call_until: "06:00"
    assumed: >-
      the number format; the priority for just occurred and for weapons; the desk's hours and days;
      no self-dispatch; both periods after which a silent unit is checked
