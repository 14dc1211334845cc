incident_types:
  # The ten priority 1 types that take the closest one to three units of any agency.
  - {code: ASLW, description: Assault with weapons, priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, assumed: "units needed, alert tone"}
  - {code: COV3, description: Code 3 cover request, priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, assumed: "units needed, alert tone"}
  - {code: CPR, description: Cardiac arrest, priority: 1, avl_dispatch: true, assumed: "units needed, alert tone"}
  - {code: DOMW, description: Domestic with weapons, priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, assumed: "units needed, alert tone"}
  - {code: DISW, description: Disturbance with weapons, priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, assumed: "units needed, alert tone"}
  - {code: KDN, description: Kidnapping, priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, assumed: "units needed, alert tone"}
  - {code: MCW, description: Mass casualty with weapons (active shooter/assailant), priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, assumed: "units needed, alert tone"}
  - {code: RBA, description: Armed robbery, priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, assumed: "units needed, alert tone"}
  - {code: SHT, description: Shooting, priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, assumed: "units needed, alert tone"}
  - {code: TRAIN, description: Train accident, priority: 1, units_needed: 2, avl_dispatch: true, assumed: "units needed, alert tone"}

  # The 12 codes that are kinds of call.
  - {code: "12-8", description: Meet officer, priority: 4, assumed: "priority, flags"}
  - {code: "12-34", description: Mental subject, priority: 2, units_needed: 2, assumed: "priority, flags"}
  - {code: "12-44", description: Dead subject, priority: 2, report_call: true, assumed: "priority, flags"}

  # Mentioned in the manual, without codes or priorities.
  - {code: CODE0, description: Officer needs immediate help, priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, purpose: emergency, assumed: "code, priority, flags"}
  - {code: COV1, description: Code 1 cover request, priority: 3, assumed: "code, priority, flags"}
  - {code: BURR, description: Burglary report, priority: 4, report_call: true, assumed: "code, priority, flags"}
  - {code: ASL, description: Assault, priority: 2, units_needed: 2, assumed: "code, priority, flags"}
  - {code: ABUSE, description: Abuse prevention order, priority: 3, report_call: true, assumed: "code, priority, flags"}
  - {code: DUII, description: Driving under the influence, priority: 3, assumed: "code, priority, flags"}
  - {code: RUN, description: Runaway juvenile, priority: 4, report_call: true, assumed: "code, priority, flags"}
  - {code: MSG, description: Phone message, priority: 5, assumed: "code, priority, flags"}
  - {code: ATL, description: Attempt to locate, priority: 5, advisory: true, assumed: "code, priority, flags"}
  - {code: AOA, description: Assist outside agency, priority: 3, outside_request: true, assumed: "code, priority, flags"}
  - {code: HAZMAT, description: Hazardous materials release, priority: 2, units_needed: 2, assumed: "code, priority, flags"}
  - {code: MISS, description: Missing person, priority: 3, report_call: true, assumed: "code, priority, flags"}
  - {code: TS, description: Traffic stop, priority: 4, on_scene_minutes: 5, purpose: traffic_stop, assumed: "code, priority, flags"}
  - {code: SS, description: Subject stop, priority: 4, on_scene_minutes: 5, purpose: subject_stop, assumed: "code, priority, flags"}
  - {code: PREM, description: Premise check, priority: 5, purpose: premise_check, assumed: "code, priority, flags"}
  - {code: FU, description: Follow-up, priority: 5, purpose: follow_up, assumed: "code, priority, flags"}
  - {code: SUSCON, description: Suspect contact, priority: 4, purpose: suspect_contact, assumed: "code, priority, flags"}
  - {code: WARRANT, description: Warrant service, priority: 3, units_needed: 2, purpose: warrant_service, assumed: "code, priority, flags"}
  - {code: CIVIL, description: Civil service, priority: 5, purpose: civil_service, assumed: "code, priority, flags"}
  - {code: HOME, description: Home visit, priority: 5, purpose: home_visit, assumed: "code, priority, flags"}
  - {code: AREA, description: Area search, priority: 4, purpose: area_search, assumed: "code, priority, flags"}

  # Added to make a realistic shift.
  - {code: DOM, description: Domestic disturbance, priority: 2, units_needed: 2, assumed: all}
  - {code: DIS, description: Disturbance, priority: 2, units_needed: 2, assumed: all}
  - {code: BUR, description: Burglary in progress, priority: 2, units_needed: 2, assumed: all}
  - {code: ROB, description: Strong-arm robbery, priority: 2, units_needed: 2, assumed: all}
  - {code: SHOTS, description: Shots heard, priority: 2, units_needed: 2, assumed: all}
  - {code: PROWL, description: Prowler, priority: 2, units_needed: 2, assumed: all}
  - {code: ALM, description: Burglary alarm, priority: 3, units_needed: 2, alarm: true, assumed: all}
  - {code: ALMH, description: Holdup alarm, priority: 2, units_needed: 2, alarm: true, assumed: all}
  - {code: TAI, description: Traffic accident with injuries, priority: 2, units_needed: 2, assumed: all}
  - {code: TAN, description: "Traffic accident, no injury", priority: 3, assumed: all}
  - {code: HAZ, description: Traffic hazard, priority: 3, assumed: all}
  - {code: "911", description: "9-1-1 hang-up", priority: 3, assumed: all}
  - {code: SUSP, description: Suspicious person, priority: 3, assumed: all}
  - {code: SUSV, description: Suspicious vehicle, priority: 4, assumed: all}
  - {code: WELF, description: Welfare check, priority: 3, assumed: all}
  - {code: TRES, description: Trespass, priority: 3, assumed: all}
  - {code: SHOP, description: Shoplifter in custody, priority: 3, custody_call: true, assumed: all}
  - {code: THEFT, description: Theft report, priority: 4, report_call: true, assumed: all}
  - {code: UUMV, description: Stolen vehicle, priority: 4, report_call: true, assumed: all}
  - {code: MISCH, description: Criminal mischief, priority: 4, report_call: true, assumed: all}
  - {code: HARASS, description: Harassment, priority: 4, report_call: true, assumed: all}
  - {code: FRAUD, description: Fraud report, priority: 5, report_call: true, assumed: all}
  - {code: NOISE, description: Noise complaint, priority: 5, assumed: all}
  - {code: ANIMAL, description: Animal complaint, priority: 5, assumed: all}
  - {code: FOUND, description: Found property, priority: 5, report_call: true, assumed: all}
  - {code: PARK, description: Parking complaint, priority: 6, assumed: all}
  - {code: ABAND, description: Abandoned vehicle, priority: 6, assumed: all}
  - {code: MED, description: Medical assist, priority: 2, assumed: all}
  - {code: FIRE, description: Fire department response, priority: 5, advisory: true, assumed: all}
  - {code: OIS, description: Officer-involved shooting, priority: 1, units_needed: 3, avl_dispatch: true, alert_tone: true, assumed: all}
  - {code: PURSUIT, description: Pursuit, priority: 2, units_needed: 2, alert_tone: true, assumed: all}
  - {code: ONVIEW, description: On-view crime, priority: 2, purpose: on_view, assumed: all}
  - {code: ALERT, description: "Amber, Blue, Silver or missing-person alert", priority: 4, advisory: true, purpose: alert, assumed: all}
  - {code: UNK, description: Unknown problem, priority: 2, units_needed: 2, purpose: unknown, assumed: all}
