entry_questions:
  - {for_alarms: true, order: 1, text: Kind of alarm, choices: [burglary, robbery, panic, other]}
  - {for_alarms: true, order: 2, text: Audible or silent, choices: [audible, silent]}
  - {for_alarms: true, order: 3, text: Zone}
  - {for_alarms: true, order: 4, text: Contact and phone}
  - {for_alarms: true, order: 5, text: Anything seen or heard}

  - {incident_type: NOTIFY, order: 1, text: Reason, choices: [death, serious illness, injury, other]}
  - {incident_type: NOTIFY, order: 2, text: Person to notify}
  - {incident_type: NOTIFY, order: 3, text: What they will want to know}
  - {incident_type: NOTIFY, order: 4, text: Whom they should call}
  - {incident_type: NOTIFY, order: 5, text: Someone to support them}
