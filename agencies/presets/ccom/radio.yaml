radio_policy:
  - dispatch_id: CCOM
    continuing: CCOM continuing
    plain_language: false
    restriction_name: Closed
    marker_seconds: 0
    emergency_name: Code Zero
    medical_response_code: false
    assumed: The number of tones, the pursuit AVL interval, and the length of details and between breaks

channels:
  - {name: Net 1, aliases: [Law 1, CCOM 1, "1"], role: primary, order: 1, dispatch_id: CCOM,
     monitored: true, recorded: true, retention_days: 365, shared: true, emergency_button: true}
  - {name: Net 2, aliases: [Law 2, CCOM 2, "2"], role: primary, order: 2, dispatch_id: CCOM,
     monitored: true, recorded: true, retention_days: 365, shared: true}
  - {name: Net 3, aliases: [Law 3, CCOM 3, "3"], role: service, order: 3, dispatch_id: CCOM,
     recorded: true, retention_days: 365, shared: true}
  - {name: CCOM 4, role: tactical, order: 4, recorded: true, retention_days: 365}
  - {name: Tac 1, aliases: [CCOM TAC1], role: tactical, order: 5, recorded: true,
     retention_days: 365, shared: true}
  - {name: Tac 2, aliases: [CCOM TAC2], role: tactical, order: 6, recorded: true,
     retention_days: 365, shared: true}
  - {name: Desk, role: tactical, order: 7, assumed: One row stands for each agency's desk}
  - {name: Common Law, aliases: [CC LAW 1], role: mutual_aid, order: 8, recorded: true,
     retention_days: 365, shared: true}
  - {name: Public Safety 1, aliases: [CC PS 1], role: mutual_aid, order: 9, recorded: true,
     retention_days: 365, shared: true}
  - {name: Public Safety 2, aliases: [CC PS 2], role: mutual_aid, order: 10, recorded: true,
     retention_days: 365, shared: true}

net_plans:
  - {name: 2-net, starts: "03:00", primary: Net 1, service: Net 2}
  - {name: 3-net, starts: "12:00", primary: Net 1, service: Net 3}

# Corrections, Juvenile and Dog Services have no row, so they follow the district of each contact.
net_members:
  - {plan: 2-net, channel: Net 2, agency: USFS}
  - {plan: 3-net, channel: Net 1, agency: TPD}
  - {plan: 3-net, channel: Net 1, beat: Gladstone}
  - {plan: 3-net, channel: Net 1, beat: Wilsonville}
  - {plan: 3-net, channel: Net 1, beat: Westside}
  - {plan: 3-net, channel: Net 1, beat: 99E}
  - {plan: 3-net, channel: Net 1, beat: 82nd}
  - {plan: 3-net, channel: Net 1, beat: Happy Valley}
  - {plan: 3-net, channel: Net 2, agency: USFS}
  - {plan: 3-net, channel: Net 2, agency: CAPD}
  - {plan: 3-net, channel: Net 2, agency: ESPD}
  - {plan: 3-net, channel: Net 2, agency: MOPD}
  - {plan: 3-net, channel: Net 2, agency: OCPD}
  - {plan: 3-net, channel: Net 2, agency: SAPD}
  - {plan: 3-net, channel: Net 2, beat: Canby}
  - {plan: 3-net, channel: Net 2, beat: Estacada}
  - {plan: 3-net, channel: Net 2, beat: Molalla}
  - {plan: 3-net, channel: Net 2, beat: Oregon City}
  - {plan: 3-net, channel: Net 2, beat: Sandy}
  - {plan: 3-net, channel: Net 2, beat: Metro}
  - {plan: 3-net, channel: Net 2, beat: South}
  - {plan: 3-net, channel: Net 2, beat: East}
  - {plan: 3-net, channel: Net 2, beat: Damascus}
  - {plan: 3-net, channel: Net 2, beat: Boring}
  - {plan: 3-net, channel: Net 2, beat: Mountain}

closure_rules:
  - {plan: 3-net, closed: [Net 1], move_to: Net 2, service: Net 3}
  - {plan: 3-net, closed: [Net 2], move_to: Net 1, service: Net 3}
  - {plan: 3-net, closed: [Net 3]}
  - {plan: 3-net, closed: [Net 1, Net 2], move_to: Net 3, service: Net 3, priority_only: true}
  - {plan: 3-net, closed: [Net 1, Net 3], move_to: Net 2, service: Net 2, priority_only: true}
  - {plan: 3-net, closed: [Net 2, Net 3], move_to: Net 1, service: Net 1, priority_only: true}
  - {plan: 2-net, closed: [Net 1], move_to: Net 2, service: Net 2, priority_only: true}
  - {plan: 2-net, closed: [Net 2], move_to: Net 1, service: Net 1, priority_only: true}

delivery_rules:
  - {order: 1, to_priority: 1, delivery: urgent}
  - {order: 2, to_priority: 2, delivery: voice}
  - {order: 3, when: contact_elsewhere, delivery: voice}
  - {order: 4, when: officer, delivery: voice, assumed: all}
  - {order: 5, to_priority: 4, delivery: notice}
  - {order: 6, delivery: silent}

script_templates:
  - kind: dispatch_urgent
    text: >-
      {units}[, {avl}], [cover {covered} on {a_type_name}|{type_name}]
      [with {weapons}] {time_element} at
      [{place}, ]{address}[, {sublocation}], {address_grouped}. [Contact at {contact_location}.]
      {details}. [Caution, {safety}.] [Vehicle is {vehicles}.] [Subject is {people}.] {direction}.
      [Switch to {switch_to}.]
    assumed: The order of the call's own details
  - kind: dispatch_voice
    text: >-
      {units}[, {avl}], [cover {covered} on {a_type_name}|{type_name}]
      [with {weapons}] {time_element} at
      [{place}, ]{address}[, {sublocation}]. [Contact at {contact_location}.]
      {details}. [Caution, {safety}.] [Vehicle is {vehicles}.] [Subject is {people}.] {direction}.
      [Switch to {switch_to}.]
    assumed: The order of the call's own details
  - kind: dispatch_notice
    text: "{units} dispatched by MDC to {a_type_name}. [Caution, {safety}.]"
  - kind: holding
    text: >-
      All units, {dispatch_id} is holding {a_type_name}[ with {weapons}][ {time_element}]
      [in {beat}|at {address}].
  - kind: stop
    text: "{time}."
  - kind: check_out
    text: "{time}."
  - kind: acknowledgment
    text: "{time}."
  - kind: net_closed
    text: >-
      All units, {closed} is closed[ for {type}][ in {area}| at {address}][, call {number}].
      [All other units switch to {move_to}.] [Service is on {service}.] {priority_only}.

emergency_contact_steps:
  - {order: 1, text: Listen to the 10-second open mic on Net 1}
  - {order: 2, text: Call the unit on Net 1}
  - {order: 3, text: Call on every other law net}
  - {order: 4, text: Page the unit}
  - {order: 5, text: Phone the officer}
  - {order: 6, text: Message the MDC}
  - {order: 7, text: Find which agency has this radio, unknown_radio_only: true}
  - {order: 8, text: Give the supervisor the radio number}

medical_questions:
  - {order: 1, code: gender, text: "Gender?", answer: text}
  - {order: 2, code: age, text: "Age?", answer: age, said: age}
  - {order: 3, code: conscious, text: "Conscious?", said: conscious, said_no: not conscious}
  - {order: 4, code: breathing, text: "Breathing?", said: breathing, said_no: not breathing}
  - {order: 5, code: complaint, text: "Chief complaint?", answer: text, said: complaining of}

checklists:
  - {code: OUTAGE, name: Radio outage, assumed: all}

checklist_steps:
  - {checklist: OUTAGE, order: 1, text: Tell the supervisors, effect: notify}
  - {checklist: OUTAGE, order: 2, text: Move units to a common channel, effect: move,
     channels: [Common Law, Public Safety 1, Public Safety 2]}
  - {checklist: OUTAGE, order: 3, text: Account for every unit, effect: roll_call}
