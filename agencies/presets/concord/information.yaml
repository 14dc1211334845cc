information_policy:
  - home_state: CA
    checks_for_secondary: 3
    mobile_id_needs_basis: true
    authorizing_ranks: [Sergeant, Lieutenant, Captain, Chief]
    assumed: clear_to_copy, authorizing_ranks

bolo_kinds:
  - {code: BOLO, name: BOLO, lead_in: BOLO for, hours: 24, to_mdcs: true, assumed: hours}
  - {code: ATL, name: attempt to locate, lead_in: attempt to locate, hours: 24, assumed: all}
  - {code: APB, name: APB, lead_in: APB for, hours: 72, assumed: all}
  - {code: AMBER, name: Amber alert, hours: 48, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [CAE, Child Abduction, Child Abduction Emergency], assumed: all}
  - {code: BLUE, name: Blue alert, hours: 48, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [BLU, Blue Alert], assumed: all}
  - {code: SILVER, name: Silver alert, hours: 48, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [Silver Alert], assumed: all}
  - {code: MISSING, name: missing person alert, hours: 72, opens_incident: true, to_mdcs: true, to_watch_log: true, cap_event_codes: [MEP, Missing Person], assumed: all}
  - {code: INFO, name: information, hours: 12, to_mdcs: true, acknowledged: true, assumed: all}
  - {code: WARNING, name: public warning, hours: 12, to_mdcs: true, cap_event_codes: ["*"], assumed: all}

hit_rules:
  - {kind: officer_safety, escalates: false, assumed: all}
  - {kind: watch_list, escalates: false, assumed: all}
  - {kind: weapons_permit, escalates: false, assumed: all}

warrant_steps:
  - {order: 1, applies: outside, text: Confirm it by phone with the holding agency}
  - {order: 2, applies: all, text: Send the due diligence teletype once it is served}

verb_aliases:
  - {alias: "10-28", verb: REG}
  - {alias: "10-29", verb: WANTS}
  - {alias: CODE33, verb: AIR}
  - {alias: "33", verb: AIR}
