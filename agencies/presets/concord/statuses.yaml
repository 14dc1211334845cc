unit_statuses:
  - {code: available, name: Available, available: true}
  - {code: dispatched, name: Dispatched, use: on_call, can_be_pulled: true, check_minutes: 3, assumed: timer}
  - {code: en_route, name: En route, use: on_call, can_be_pulled: true, check_minutes: 15, assumed: timer}
  - {code: on_scene, name: On scene, use: on_call, can_be_pulled: true, check_minutes: 15, assumed: timer}
  - {code: meal, name: Code 7, aliases: [C7, CODE7], can_be_pulled: true, is_break: true}
  - {code: portable, name: On portable, aliases: [PORT], available: true}
  - {code: reports, name: Writing reports, aliases: [RPT], can_be_pulled: true, assumed: all}
  - {code: station, name: At the station, aliases: ["10-19"], can_be_pulled: true, assumed: all}
  - {code: transport, name: Transporting a prisoner, aliases: ["10-15"], use: either, check_minutes: 30, asks_destination: true, asks_mileage: true, assumed: all}
  - {code: court, name: In court, assumed: all}
  - {code: out_of_service, name: Out of service, aliases: [OOS], assumed: all}

verb_aliases:
  - {alias: "11-95", verb: "TS"}
  - {alias: "95", verb: "TS"}
  - {alias: "10-8", verb: "ON", assumed: all}
  - {alias: "10-7", verb: "OFF", assumed: all}
  - {alias: "10-97", verb: "OS", assumed: all}
  - {alias: "10-98", verb: "CL", assumed: all}
  - {alias: CODE4, verb: "C4", assumed: all}
