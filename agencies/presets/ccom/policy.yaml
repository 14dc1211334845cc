priorities:
  - {level: 1, name: Life threatening, urgent: true, pending_minutes: 1, broadcast_when_holding: true, assumed: "name, pending timer"}
  - {level: 2, name: Priority, urgent: true, pending_minutes: 5, broadcast_when_holding: true, assumed: "name, pending timer"}
  - {level: 3, name: Prompt, pending_minutes: 20, assumed: "name, pending timer"}
  - {level: 4, name: Routine, pending_minutes: 45, assumed: "name, pending timer"}
  - {level: 5, name: Low, pending_minutes: 90, assumed: "name, pending timer"}
  - {level: 6, name: When available, pending_minutes: 240, assumed: all}

policy:
  - in_progress_priority: 2
    just_occurred_priority: 3
    weapons_priority: 1
    temporary_hazard_days: 3
    confidential_notice: true
    stop_fields: [plate, location, description]
    break_pull: unless_urgent
    holding_name: Holding
    holding_memo: true
    code_4_cancels_others: true
    response_codes: false
    reset_minutes: 10
    acknowledge_minutes: 10
    assumed: >-
      the number format; the priorities that in progress, just occurred and weapons raise a call to;
      the reset with no value
