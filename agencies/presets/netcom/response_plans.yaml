# The manual covers what is said, not who is sent.

response_plans:
  - {name: Urgent calls, priorities: [1, 2], assumed: all}
  - {name: Other calls, assumed: all}

plan_steps:
  - {plan: Urgent calls, order: 1, name: Closest unit, kinds: [patrol, specialized], assumed: all}
  - {plan: Urgent calls, order: 2, name: Closest unit on a lower priority, takes_busy: true, assumed: all}
  - {plan: Urgent calls, order: 3, name: Closest unit of another agency, any_agency: true, assumed: all}

  - {plan: Other calls, order: 1, name: Beat unit, area: beat, assumed: all}
  - {plan: Other calls, order: 2, name: Closest unit, assumed: all}
