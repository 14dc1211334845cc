information_policy:
  - home_state: CA
    registration_on_mismatch: true
    clear_to_copy: "10-11"
    escalate_seconds: 60
    felony_vehicles_to_hotline: true
    authorizing_ranks: [Sergeant, Lieutenant, Captain, Chief]
    assumed: escalate_seconds, authorizing_ranks

bolo_kinds:
  - {code: BOLO, name: BOLO, lead_in: BOLO for, hours: 24, assumed: hours}
  - {code: ATL, name: attempt to locate, lead_in: attempt to locate, hours: 24, assumed: hours}
  - {code: APB, name: APB, lead_in: APB for, hours: 72, assumed: hours}
  - {code: AMBER, name: Amber alert, hours: 48, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [CAE, Child Abduction, Child Abduction Emergency], assumed: "hours, cap_event_codes"}
  - {code: BLUE, name: Blue alert, hours: 48, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [BLU, Blue Alert], assumed: "hours, cap_event_codes"}
  - {code: SILVER, name: Silver alert, hours: 48, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [Silver Alert], assumed: "hours, cap_event_codes"}
  - {code: MISSING, name: missing person alert, hours: 72, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [MEP, Missing Person], assumed: "hours, cap_event_codes"}
  - {code: INFO, name: information, hours: 12, to_mdcs: true, acknowledged: true, assumed: all}
  - {code: WARNING, name: public warning, hours: 12, to_mdcs: true, cap_event_codes: ["*"], assumed: all}

hit_rules:
  - {kind: stolen_vehicle, said_as: "10851"}
  - {kind: felony_vehicle, said_as: as a felony vehicle}
  - {kind: armed, said_as: as armed and dangerous}
  - {kind: stolen_plate, said_as: lost or stolen}
  - {kind: officer_safety, escalates: false, assumed: all}
  - {kind: watch_list, escalates: false, assumed: all}
  - {kind: weapons_permit, escalates: false, assumed: all}

script_templates:
  - kind: bolo
    text: >-
      Attention all units, standby to copy {topic}[ out of {origin}], break.
      Continuing, {headline}[, {caution}]. {whereabouts}. [Vehicle is {vehicle}.]
      [Subject is {person}.] {details}. [All units, repeating {topic}[, {caution}], {recap}.]
      [{channel} clear.]
  - {kind: clear_to_copy, text: "{units}, clear for {code}?"}
  - kind: hit
    text: >-
      {units}, per {sources}, {subject} returns {hits}, 10-20[ and {occupied}]? {firearm}. {coverage}

verb_aliases:
  - {alias: "10-28", verb: REG}
  - {alias: "10-29", verb: WANTS}
