# An unacknowledged dispatch is asked about after 10 minutes (see the policy), so the dispatched
# status has no timer of its own.

unit_statuses:
  - {code: available, name: Available, available: true}
  - {code: dispatched, name: Dispatched, use: on_call, can_be_pulled: true, assumed: timer}
  - {code: en_route, name: En route, use: on_call, can_be_pulled: true, check_minutes: 20, assumed: timer}
  - {code: on_scene, name: On scene, use: on_call, can_be_pulled: true, check_minutes: 10, assumed: timer}
  - {code: meal, name: Code 7, aliases: [C7, CD7, CODE7], can_be_pulled: true, is_break: true}
  - {code: reports, name: On reports, aliases: [RPT], can_be_pulled: true, is_break: true}
  - {code: meal_reports, name: Code 7/Reports, aliases: [C7R, CD7R], can_be_pulled: true, is_break: true}
  - {code: coffee, name: Coffee, can_be_pulled: true, is_break: true}
  - {code: out_of_car, name: Out of car, aliases: [OUT], available: true}
  - {code: follow_up, name: "Follow-up, Code 4", aliases: [R-2], can_be_pulled: true}
  - {code: surveillance, name: Code 5 surveillance, aliases: [C5, CD5, CODE5], use: either, check_minutes: 30, assumed: timer}
  - {code: to_jail, name: En route to jail with a custody, aliases: ["10-15"], use: either, check_minutes: 30, assumed: timer}
  - {code: to_jail_opposite_sex, name: En route to jail with a custody of the opposite sex, aliases: ["10-15X"], use: either, check_minutes: 30, assumed: timer}
  - {code: to_station, name: En route to the station, aliases: ["10-19"], use: either, can_be_pulled: true}
  - {code: transport, name: Transporting a citizen, aliases: ["12-5"], use: either, check_minutes: 30, asks_destination: true, asks_mileage: true, assumed: timer}
  - {code: meet_officer, name: Meeting an officer, aliases: ["12-8"], can_be_pulled: true, assumed: its use as a status}
  - {code: residence, name: At residence, aliases: ["12-40"], can_be_pulled: true, assumed: its use as a status}
  - {code: court, name: In court, assumed: all}
  - {code: out_of_service, name: Out of service, aliases: [OOS], assumed: all}

verb_aliases:
  - {alias: "10-8", verb: "ON"}
  - {alias: "10-7", verb: "OFF"}
  - {alias: CD4, verb: "C4"}
  - {alias: CODE4, verb: "C4"}
