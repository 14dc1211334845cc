# A starting point: one channel and a spare. Scripts use the plain wording until templates are added.
radio_policy:
  - {dispatch_id: Dispatch, assumed: all}

channels:
  - {name: Main, role: primary, order: 1, monitored: true, assumed: all}
  - {name: Channel 2, role: secondary, order: 2, assumed: all}

delivery_rules:
  - {order: 1, to_priority: 1, delivery: urgent, assumed: all}
  - {order: 2, delivery: voice, assumed: all}

emergency_contact_steps:
  - {order: 1, text: Call the unit on its channel, assumed: all}
  - {order: 2, text: Call on the other channels, assumed: all}
  - {order: 3, text: Phone the officer, assumed: all}
  - {order: 4, text: Message the MDC, assumed: all}
  - {order: 5, text: Find which agency has this radio, unknown_radio_only: true,
     assumed: all}
  - {order: 6, text: Reach the supervisor, assumed: all}

medical_questions:
  - {order: 1, code: complaint, text: "What is wrong?", answer: complaint, assumed: all}
  - {order: 2, code: age, text: "About how old?", answer: age, said: age, assumed: all}
  - {order: 3, code: conscious, text: "Conscious?", said: conscious, said_no: not conscious,
     assumed: all}
  - {order: 4, code: breathing, text: "Breathing?", said: breathing, said_no: not breathing,
     assumed: all}

checklists:
  - {code: OUTAGE, name: Radio outage, assumed: all}

checklist_steps:
  - {checklist: OUTAGE, order: 1, text: Tell the supervisor, effect: notify}
  - {checklist: OUTAGE, order: 2, text: Message all MDCs, effect: message,
     words: The radio is down. Use your MDC or phone to reach dispatch.}
  - {checklist: OUTAGE, order: 3, text: Account for every unit, effect: roll_call}
