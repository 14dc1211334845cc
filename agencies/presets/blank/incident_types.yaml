# A starting point: change these, or import your own table.

incident_types:
  - {code: ALARM, description: Burglary alarm, priority: 2, units_needed: 2, alarm: true, assumed: all}
  - {code: ASSAULT, description: Assault, priority: 1, units_needed: 2, assumed: all}
  - {code: ASSIST, description: Citizen assist, priority: 3, assumed: all}
  - {code: BURG, description: Burglary, priority: 2, report_call: true, assumed: all}
  - {code: CRASH, description: Traffic collision, priority: 2, assumed: all}
  - {code: DIST, description: Disturbance, priority: 2, units_needed: 2, assumed: all}
  - {code: DOM, description: Domestic violence, priority: 1, units_needed: 2, assumed: all}
  - {code: ROB, description: Robbery, priority: 1, units_needed: 2, alert_tone: true, assumed: all}
  - {code: SHOTS, description: Shots fired, priority: 1, units_needed: 2, alert_tone: true, assumed: all}
  - {code: SUSP, description: Suspicious activity, priority: 2, assumed: all}
  - {code: THEFT, description: Theft, priority: 3, report_call: true, assumed: all}
  - {code: WELF, description: Welfare check, priority: 2, assumed: all}
  - {code: AOA, description: Assist other agency, priority: 2, outside_request: true, assumed: all}
  - {code: FIRE, description: Fire department response, priority: 3, advisory: true, assumed: all}
  - {code: OIS, description: Officer-involved shooting, priority: 1, units_needed: 4, alert_tone: true, assumed: all}
  - {code: HELP, description: Officer needs help, priority: 1, units_needed: 3, alert_tone: true, purpose: emergency, assumed: all}

  # Opened by officers and by commands.
  - {code: TS, description: Traffic stop, priority: 3, on_scene_minutes: 5, purpose: traffic_stop, assumed: all}
  - {code: SS, description: Subject stop, priority: 3, on_scene_minutes: 5, purpose: subject_stop, assumed: all}
  - {code: PREM, description: Premise check, priority: 3, purpose: premise_check, assumed: all}
  - {code: FU, description: Follow-up, priority: 3, purpose: follow_up, assumed: all}
  - {code: SUSCON, description: Suspect contact, priority: 3, purpose: suspect_contact, assumed: all}
  - {code: WARRANT, description: Warrant service, priority: 2, units_needed: 2, purpose: warrant_service, assumed: all}
  - {code: CIVIL, description: Civil service, priority: 3, purpose: civil_service, assumed: all}
  - {code: HOME, description: Home visit, priority: 3, purpose: home_visit, assumed: all}
  - {code: ONVIEW, description: On-view crime, priority: 2, purpose: on_view, assumed: all}
  - {code: AREA, description: Area search, priority: 3, purpose: area_search, assumed: all}
  - {code: ALERT, description: "Amber, Blue, Silver or missing-person alert", priority: 3, advisory: true, purpose: alert, assumed: all}
  - {code: UNK, description: Unknown problem, priority: 2, units_needed: 2, purpose: unknown, assumed: all}
