response_plans:
  - {name: All calls, assumed: all}

plan_steps:
  - {plan: All calls, order: 1, name: Closest available unit, kinds: [patrol, specialized], assumed: all}
