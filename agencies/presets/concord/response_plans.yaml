response_plans:
  - {name: Priority 1, priorities: [1]}
  - {name: Priority 2, priorities: [2]}
  - {name: Priority 3, priorities: [3]}
  - {name: Desk walk-in, use: desk}
  - {name: Cover, use: cover, assumed: all}

plan_steps:
  - {plan: Priority 1, order: 1, name: Beat unit, area: beat}
  - {plan: Priority 1, order: 2, name: Next closest beat unit}
  - {plan: Priority 1, order: 3, name: First free unit anywhere, kinds: [specialized], assumed: which units these are}

  - {plan: Priority 2, order: 1, name: Beat unit, area: beat}
  - {plan: Priority 2, order: 2, name: Next closest beat unit, after_minutes: 20, assumed: how long an extended wait is}

  - {plan: Priority 3, order: 1, name: Beat unit, area: beat}

  - {plan: Desk walk-in, order: 1, name: Beat unit, area: beat}
  - {plan: Desk walk-in, order: 2, name: Beat 4 unit, area: desk_beat}

  - {plan: Cover, order: 1, name: Closest unit, kinds: [patrol, specialized]}
