# A dispatch has two steps: the unit is alerted, and takes the answered status when it replies.

priorities:
  - {level: 1, name: Emergency, urgent: true, broadcast_when_holding: true, pending_minutes: 1, answered_status: dispatched, assumed: "name, pending timer"}
  - {level: 2, name: Urgent, urgent: true, broadcast_when_holding: true, pending_minutes: 3, answered_status: dispatched, assumed: "name, pending timer"}
  - {level: 3, name: Prompt, pending_minutes: 10, answered_status: dispatched, assumed: "name, pending timer"}
  - {level: 4, name: Routine, pending_minutes: 20, answered_status: dispatched, assumed: "name, pending timer"}
  - {level: 5, name: Officer activity, pending_minutes: 30, answered_status: dispatched, assumed: "name, pending timer"}
  - {level: 6, name: Report, pending_minutes: 45, answered_status: dispatched, assumed: "name, pending timer"}
  - {level: 7, name: Low, pending_minutes: 60, answered_status: copied, assumed: "name, pending timer"}
  - {level: 8, name: When available, pending_minutes: 120, answered_status: copied, assumed: "name, pending timer"}
  - {level: 9, name: Deferred, pending_minutes: 240, answered_status: copied, assumed: "name, pending timer"}

policy:
  - in_progress_priority: 2
    just_occurred_priority: 3
    weapons_priority: 1
    stop_fields: [location, plate, description]
    cover_in_progress: true
    assumed: all
