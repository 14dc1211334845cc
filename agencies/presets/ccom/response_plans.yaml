response_plans:
  - {name: AVL dispatch, use: avl}
  - {name: Priority calls, priorities: [1, 2], assumed: which priorities count as priority calls}
  - {name: Routine calls}
  - {name: Cover, use: cover, assumed: all}

plan_steps:
  - {plan: AVL dispatch, order: 1, name: Closest unit by AVL, kinds: [patrol, specialized, supervisor], any_agency: true, takes_busy: true}

  - {plan: Priority calls, order: 1, name: District unit, area: beat}
  - {plan: Priority calls, order: 2, name: Adjacent district unit, area: adjoining}
  - {plan: Priority calls, order: 3, name: District unit called off other duty, area: beat, takes_busy: true}

  - {plan: Routine calls, order: 1, name: District unit, area: beat}

  - {plan: Cover, order: 1, name: Closest unit, kinds: [patrol, specialized, supervisor]}
  - {plan: Cover, order: 2, name: Closest unit of another agency, any_agency: true}
