priorities:
  - {level: 1, name: Emergency, urgent: true, pending_minutes: 1, broadcast_when_holding: true, assumed: all}
  - {level: 2, name: Prompt, pending_minutes: 10, assumed: all}
  - {level: 3, name: Routine, pending_minutes: 30, assumed: all}

policy:
  - in_progress_priority: 1
    just_occurred_priority: 2
    weapons_priority: 1
    cover_in_progress: true
    assumed: all
