response_plans:
  - {name: Priority 1 and 2, priorities: [1, 2]}
  - {name: Priority 3, priorities: [3]}
  - {name: Cover, use: cover, assumed: the order of its steps}

plan_steps:
  - {plan: Priority 1 and 2, order: 1, name: Beat unit, area: beat}
  - {plan: Priority 1 and 2, order: 2, name: Closest unit citywide}
  - {plan: Priority 1 and 2, order: 3, name: Closest adjoining beat unit, area: adjoining}
  - {plan: Priority 1 and 2, order: 4, name: Closest specialized unit, kinds: [specialized]}
  - {plan: Priority 1 and 2, order: 5, name: Closest unit on non-critical activity, kinds: [patrol, specialized], takes_busy: true}

  - {plan: Priority 3, order: 1, name: Community service officer, kinds: [community_service], only_without_suspect: true}
  - {plan: Priority 3, order: 2, name: Beat unit, area: beat}
  - {plan: Priority 3, order: 3, name: Adjoining beat unit, area: adjoining, after_minutes: 30, needs_approval: true}

  - {plan: Cover, order: 1, name: Closest unit citywide}
  - {plan: Cover, order: 2, name: Closest specialized unit or supervisor, kinds: [specialized, supervisor]}
