radio_policy:
  - dispatch_id: Concord
    alert_tones: 1
    tone_only_fresh: true
    tone_weapons: true
    tone_unit_approval: true
    restriction_name: Code 33
    marker_seconds: 10
    reopen_by_involved: true
    pursuit_closes_channel: true
    watch_commander_role: Watch Commander
    assumed: The number of tones, the marker's interval, the pursuit AVL interval, and the length of details and between breaks

channels:
  - {name: Channel 1, aliases: [Channel One, CH1, "1"], role: primary, order: 1, monitored: true,
     recorded: true, retention_days: 270}
  - {name: Channel 2, aliases: [Channel Two, CH2, "2"], role: secondary, order: 2, monitored: true,
     recorded: true, retention_days: 270}
  - {name: Channel 3, aliases: [Channel Three, CH3, "3"], role: tactical, order: 3,
     recorded: true, retention_days: 270, encrypted: true}
  - {name: County Common, role: mutual_aid, order: 4, shared: true}
  - {name: CALAW9D, aliases: [Channel 15], role: mutual_aid, order: 5, shared: true}
  - {name: CLERS, role: hotline, order: 6, shared: true, assumed: The role}
  - {name: Sun Valley Mall, role: tactical, order: 7, shared: true, assumed: The role}
  - {name: Pavilion, role: tactical, order: 8, shared: true, assumed: The role}
  - {name: Public Works, role: tactical, order: 9, shared: true, assumed: The role}

net_plans:
  - {name: Normal, starts: "00:00", primary: Channel 1, service: Channel 2}

closure_rules:
  - {plan: Normal, closed: [Channel 1], move_to: Channel 2, service: Channel 2}

delivery_rules:
  - {order: 1, to_priority: 1, delivery: urgent}
  - {order: 2, to_priority: 2, when: fresh, delivery: voice}
  - {order: 3, when: cover, delivery: voice}
  - {order: 4, delivery: notice}

script_templates:
  - kind: dispatch_notice
    text: "{units}, check your MDC for a detail. [Caution, {safety}.]"
    assumed: The wording
  - kind: holding
    text: >-
      {dispatch_id} units, holding {a_type}[ with {weapons}][ {time_element}],
      [Beat {beat}|{address}][, and {also_holding}].
  - kind: stop
    text: "{units}, [{place}, ]{address}[, {plate}]."
  - kind: net_closed
    text: >-
      Code 33 on {closed}[ for {type}][ at {address}]. [All other units to {move_to}.]
      {priority_only}.
  - kind: net_open
    text: The Code 33 on {opened} is canceled.
    assumed: The wording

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
  - {code: OUTAGE, name: Radio outage}
  - {code: BACKUP, name: Monthly test of backup radios and phones, outage: false,
     repeats: monthly, on_day: 1, assumed: The day}
  - {code: POWER, name: Weekly test of backup power, outage: false, repeats: weekly, on_day: 1,
     assumed: The day}

checklist_steps:
  - {checklist: OUTAGE, order: 1, text: Phone the watch commander and patrol supervisors,
     effect: notify}
  - {checklist: OUTAGE, order: 2, text: Message all MDCs, effect: message,
     words: "The radio is down. Report your status by MDC or cell phone. Non-sworn staff: stop
       enforcement and stay at headquarters."}
  - {checklist: OUTAGE, order: 3, text: Announce it on the headquarters P.A.}
  - {checklist: OUTAGE, order: 4, text: Tell the IT manager}
  - {checklist: OUTAGE, order: 5, text: Tell the communications supervisor}
  - {checklist: OUTAGE, order: 6, text: Account for every unit by MDC or phone, effect: roll_call,
     assumed: That this is a roll call}
  - {checklist: OUTAGE, order: 7, text: Give the watch commander the estimated repair time}

  - {checklist: BACKUP, order: 1, text: Look the equipment over for damage}
  - {checklist: BACKUP, order: 2, text: Send and receive on the backup radio}
  - {checklist: BACKUP, order: 3, text: Make and take a call on the backup phones}
  - {checklist: BACKUP, order: 4, text: "Check batteries, flashlights and go bags"}
  - {checklist: BACKUP, order: 5, text: "Report any fault, and test again after the repair"}
  - {checklist: BACKUP, order: 6, text: Send the result to the communications supervisor}

  - {checklist: POWER, order: 1, text: Maintenance has inspected the backup power source}
  - {checklist: POWER, order: 2, text: Maintenance has run it and logged the test}
