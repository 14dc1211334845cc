radio_policy:
  - dispatch_id: Folsom
    alert_tones: 3
    restriction_name: Air cleared
    marker_seconds: 10
    pursuit_avl_seconds: 4
    shooting_types: [OIS]
    watch_commander_role: Lieutenant
    medical_skip_transferred: true
    assumed: The dispatch ID, the length of details and between breaks, and that the watch commander is a lieutenant

channels:
  - {name: Folsom Main, aliases: [FP M, Main], role: primary, order: 1, monitored: true,
     recorded: true, retention_days: 366, shared: true}
  - {name: Tac 1, aliases: [FP T1, T1], role: secondary, order: 2, monitored: true,
     recorded: true, retention_days: 366, shared: true}
  - {name: Tac 2, aliases: [FP T2, T2], role: tactical, order: 3, recorded: true,
     retention_days: 366, shared: true}
  - {name: Tac 3, aliases: [FP T3, T3], role: tactical, order: 4, recorded: true,
     retention_days: 366, shared: true}
  - {name: Detectives, aliases: [FP DT1], role: tactical, order: 5, assumed: The spoken name}
  - {name: SWAT, aliases: [FP SW1, FP SWT1], role: tactical, order: 6, shared: true,
     assumed: The spoken name}
  - {name: Traffic, aliases: [FP TRF, FP TRAF], role: tactical, order: 7, shared: true,
     assumed: The spoken name}
  - {name: CAPS, aliases: [FP CAP1], role: tactical, order: 8, shared: true,
     assumed: The spoken name}
  - {name: Hotline, role: hotline, order: 9, monitored: true, recorded: true, retention_days: 366,
     shared: true}
  - {name: CLAW8, aliases: [MU AID], role: mutual_aid, order: 10, recorded: true,
     retention_days: 366, shared: true}
  - {name: TAC91, role: mutual_aid, order: 11, shared: true}
  - {name: CAL90, role: mutual_aid, order: 12, shared: true}
  - {name: CFIRE1, role: mutual_aid, order: 13, shared: true}
  - {name: STAC, role: mutual_aid, order: 14, shared: true, assumed: One row stands for all sixteen}
  - {name: City backup, aliases: [City BU], role: backup, order: 15}
  - {name: County backup, aliases: [County BU], role: backup, order: 16}
  - {name: UHF 450, aliases: [FL UHF-450, UHF], role: backup, order: 17}

delivery_rules:
  - {order: 1, to_priority: 1, delivery: urgent}
  - {order: 2, to_priority: 2, delivery: voice}
  - {order: 3, when: safety, delivery: voice}
  - {order: 4, when: officer, delivery: voice, assumed: all}
  - {order: 5, delivery: silent}

script_templates:
  - kind: dispatch_urgent
    text: >-
      {units}, [cover {covered} on {a_type}|{type}][ with {weapons}][ {time_element}] at
      [{place}, ]{address}[, {sublocation}].
      [Contact at {contact_location}.] {details}. [Caution, {safety}.] {direction}.
      [Vehicle is {vehicles}.] [Subject is {people}.] [Switch to {switch_to}.]
      Repeating, {address_both_ways}.
  - kind: dispatch_voice
    text: >-
      {units}, [cover {covered} on {a_type}|{type}][ with {weapons}][ {time_element}] at
      [{place}, ]{address}[, {sublocation}].
      [Contact at {contact_location}.] {details}. [Caution, {safety}.] {direction}.
      [Vehicle is {vehicles}.] [Subject is {people}.] [Switch to {switch_to}.]
  - kind: holding
    text: >-
      Attention all units, [{supervisor} to copy, ]{type}[ with {weapons}][ {time_element}]
      pending at [{place}, ]{address}, {availability}. [Caution, {safety}.]
  - kind: advisory
    text: >-
      Attention all units, fire is responding to [{details}|a call] at [{place}, ]{address}.
  - kind: stop
    text: "{units}, 10-4, [{place}, ]{address}."
  - kind: check_out
    text: "{units}, 10-4, [{place}, ]{address}."
  - kind: net_closed
    text: >-
      Attention all units, clear the air on {closed}[ for {type}][ at {address}].
      [Units not on the call, monitor {move_to}.]
  - kind: net_open
    text: Attention all units, resume normal traffic on {opened}.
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
  - {order: 1, code: complaint, text: "Chief complaint? Is more than one person hurt?",
     answer: complaint}
  - {order: 2, code: age, text: "About how old?", answer: age, said: age}
  - {order: 3, code: conscious, text: "Conscious and alert?", said: conscious and alert,
     said_no: not alert}
  - {order: 4, code: breathing, text: "Any trouble breathing?", said: difficulty breathing,
     said_no: no difficulty breathing}
  - {order: 5, code: chest_pain, text: "Any chest pain?", only_for: illness, from_age: 35,
     said: chest pain, said_no: no chest pain}
  - {order: 6, code: bleeding, text: "Severe bleeding?", only_for: injury, said: severe bleeding,
     said_no: no severe bleeding}
  - {order: 7, code: lights, text: "Lights and siren?", answer: response,
     said: lights and siren requested, said_no: no lights and siren}

checklists:
  - {code: CITY, name: City site trunking}
  - {code: COUNTY, name: County site trunking}
  - {code: DUAL, name: City and county site trunking}
  - {code: FAILSOFT, name: Failsoft, failsoft: true}
  - {code: TALKGROUP, name: Main talk group not working}
  - {code: MUTUAL, name: Move to mutual aid}
  - {code: TOTAL, name: Total radio failure}

checklist_steps:
  - {checklist: CITY, order: 1, text: Silence the console alarms}
  - {checklist: CITY, order: 2, text: "On one console, patch Main to the city backup station",
     effect: patch, channels: [Folsom Main, City backup]}
  - {checklist: CITY, order: 3, text: Multi-select both, effect: multi_select,
     channels: [Folsom Main, City backup]}
  - {checklist: CITY, order: 4, text: "Roll call: test mobiles, portables and car to car",
     effect: roll_call}

  - {checklist: COUNTY, order: 1, text: Silence the console alarms}
  - {checklist: COUNTY, order: 2, text: "On one console, patch Main to the county backup station",
     effect: patch, channels: [Folsom Main, County backup]}
  - {checklist: COUNTY, order: 3, text: Multi-select both, effect: multi_select,
     channels: [Folsom Main, County backup]}
  - {checklist: COUNTY, order: 4, text: "Roll call: test mobiles, portables and car to car",
     effect: roll_call}

  - {checklist: DUAL, order: 1, text: Silence the console alarms}
  - {checklist: DUAL, order: 2, text: "On one console, patch the two backup stations together",
     effect: patch, channels: [City backup, County backup]}
  - {checklist: DUAL, order: 3, text: Multi-select both, effect: multi_select,
     channels: [City backup, County backup]}
  - {checklist: DUAL, order: 4, text: "Roll call: test mobiles, portables and car to car",
     effect: roll_call}

  - {checklist: FAILSOFT, order: 1, text: Switch the consoles to a backup control station}
  - {checklist: FAILSOFT, order: 2, text: Warn the field, effect: message,
     words: The radio is in failsoft. Radio emergency buttons do not work. Use voice or your MDC.,
     assumed: This step}
  - {checklist: FAILSOFT, order: 3, text: Call the regional radio technician}

  - {checklist: TALKGROUP, order: 1, text: "Listen on a portable, and try another console"}
  - {checklist: TALKGROUP, order: 2, text: Try a console on the other site}
  - {checklist: TALKGROUP, order: 3, text: Move units to another talk group, effect: move,
     channels: [Tac 1, Tac 2, Tac 3, STAC]}
  - {checklist: TALKGROUP, order: 4, text: "If on a county channel, tell the county operator"}

  - {checklist: MUTUAL, order: 1, text: Call the regional radio technician}
  - {checklist: MUTUAL, order: 2, text: Ask the county operator for a mutual aid channel}
  - {checklist: MUTUAL, order: 3, text: Move all units to the channel granted, effect: move,
     channels: [CLAW8, TAC91, CAL90, CFIRE1]}
  - {checklist: MUTUAL, order: 4, text: "Turn the repeater on, and work from a backup station"}
  - {checklist: MUTUAL, order: 5, text: Announce it on the Hotline, effect: announce,
     channels: [Hotline], words: Folsom Police has turned on the mutual aid repeater}
  - {checklist: MUTUAL, order: 6, text: Tell the state warning center}

  - {checklist: TOTAL, order: 1, text: Send units for UHF portables, effect: message,
     words: "The radio system is down. If you have no UHF 450 portable, get one at the station."}
  - {checklist: TOTAL, order: 2, text: Page all personnel that the department is on UHF}
  - {checklist: TOTAL, order: 3, text: Select UHF on the consoles, effect: move,
     channels: [UHF 450]}
  - {checklist: TOTAL, order: 4, text: Roll call, effect: roll_call}
  - {checklist: TOTAL, order: 5, text: "In business hours, tell the school resource officers"}
