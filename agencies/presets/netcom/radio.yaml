radio_policy:
  - dispatch_id: NetCom
    plain_language: false
    end_with_time: true
    assumed: Everything but the dispatch ID and ending with the time

channels:
  - {name: Sheriff, role: primary, order: 1, agency: SCSO, dispatch_id: NetCom,
     monitored: true, assumed: The name}
  - {name: Santa Cruz, role: primary, order: 2, agency: SCPD, dispatch_id: Santa Cruz,
     monitored: true, assumed: The name}
  - {name: Capitola, role: primary, order: 3, agency: CAPD, dispatch_id: Capitola,
     monitored: true, assumed: The name}
  - {name: Watsonville, role: primary, order: 4, agency: WPD, dispatch_id: Watsonville,
     monitored: true, assumed: The name}
  - {name: Hollister, role: primary, order: 5, agency: HPD, dispatch_id: Hollister,
     monitored: true, assumed: The name}
  - {name: Red, aliases: [Sheriff's Red], role: secondary, order: 6, dispatch_id: NetCom,
     monitored: true, shared: true, assumed: That it is the secondary}
  - {name: CLEMARS, aliases: [White], role: mutual_aid, order: 7, dispatch_id: NetCom, shared: true}

delivery_rules:
  - {order: 1, to_priority: 2, delivery: urgent}
  - {order: 2, to_priority: 6, delivery: voice}
  - {order: 3, delivery: silent}

script_templates:
  - kind: dispatch_urgent
    text: "{units}, {dispatch_id}, {detail}[, {place}]."
    second_step: >-
      {type_name}[ with {weapons}][ {time_element}], [{place}, ]{address}, {address_grouped},
      {sublocation}, [cross of {cross_streets}, ]{details}[. Caution, {safety}]
      [. Vehicle is {vehicles}][. Subject is {people}][. {direction}], [to cover {covered},]
      [contact {caller}[ at {contact_location}]|contact at {contact_location}], no further.
      [Switch to {switch_to}.]
    assumed: That urgent calls follow the standard format
  - kind: dispatch_voice
    text: "{units}, {dispatch_id}, {detail}[, {place}]."
    second_step: >-
      {type_name}[ with {weapons}][ {time_element}], [{place}, ]{address}, {address_grouped},
      {sublocation}, [cross of {cross_streets}, ]{details}[. Caution, {safety}]
      [. Vehicle is {vehicles}][. Subject is {people}][. {direction}], [to cover {covered},]
      [contact {caller}[ at {contact_location}]|contact at {contact_location}], no further.
      [Switch to {switch_to}.]
  - kind: dispatch_silent
    text: "{units}, {dispatch_id}, {detail} to your screen."
  - kind: holding
    text: >-
      All units, {dispatch_id}, holding {a_type_name}[ with {weapons}][ {time_element}] at
      [{place}, ]{address}, {availability}.
    assumed: The wording
  - kind: stop
    text: "{units}, [{place}, ]{address}."
  - kind: check_out
    text: "{units}, [{place}, ]{address}."
  - kind: acknowledgment
    text: "{units}."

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
  - {checklist: OUTAGE, order: 1, text: Tell the supervisors, effect: notify}
  - {checklist: OUTAGE, order: 2, text: Move units to a shared channel, effect: move,
     channels: [Red, CLEMARS]}
  - {checklist: OUTAGE, order: 3, text: Account for every unit, effect: roll_call}
