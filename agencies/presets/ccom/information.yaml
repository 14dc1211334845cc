information_policy:
  - home_state: OR
    clear_to_copy: "10-35"
    out_of_state_plate_note: Out-of-state plate, so the registration is a separate check.
    out_of_state_license_note: Out-of-state number, so driving status only and no wants.
    notification_criteria:
      - It is imminent.
      - It threatens life or property.
      - The public must be given instructions.
      - Other ways of warning would not work.
    authorizing_ranks:
      [Sergeant, Lieutenant, Captain, Chief Deputy, Chief, Sheriff, Duty Chief, Battalion Chief, Agency Head]

bolo_kinds:
  - {code: BOLO, name: BOLO, lead_in: BOLO for, hours: 24, assumed: all}
  - {code: ATL, name: attempt to locate, lead_in: attempt to locate, hours: 24, assumed: all}
  - {code: APB, name: APB, lead_in: APB for, hours: 72, assumed: all}
  - {code: AMBER, name: Amber alert, hours: 48, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [CAE, Child Abduction, Child Abduction Emergency], assumed: all}
  - {code: BLUE, name: Blue alert, hours: 48, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [BLU, Blue Alert], assumed: all}
  - {code: SILVER, name: Silver alert, hours: 48, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [Silver Alert], assumed: all}
  - {code: MISSING, name: missing person alert, hours: 72, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [MEP, Missing Person], assumed: all}
  - {code: INFO, name: information, hours: 12, to_mdcs: true, acknowledged: true, assumed: hours}
  - {code: WARNING, name: public warning, hours: 12, to_mdcs: true, cap_event_codes: ["*"], assumed: all}

hit_rules:
  - {kind: warrant, starts_cover: true}
  - {kind: officer_safety, escalates: false, clear_to_copy: 10-35 information}
  - {kind: watch_list, escalates: false, clear_to_copy: 10-35 Tom, said_as: with an Interpol hit to follow up, voice_details: false}
  - {kind: weapons_permit, escalates: false, clear_to_copy: 10-35 William, said_as: with a concealed weapons permit}

warrant_steps:
  - {order: 1, text: Confirm it with the holding agency}

script_templates:
  - kind: bolo
    text: >-
      [{area} units|All units], [out of {origin}, ]{headline}[, {caution}]. [Vehicle is {vehicle}.]
      [Subject is {person}.] {whereabouts}. {details}. [CAD number {number}.]
  - {kind: clear_to_copy, text: "{units}, {code}."}

verb_aliases:
  - {alias: "10-28", verb: REG, assumed: all}
  - {alias: "10-29", verb: WANTS, assumed: all}
  - {alias: CODE0, verb: EM}
