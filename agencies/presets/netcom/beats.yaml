# Names only. Importing a beats layer gives each its shape.

beats:
  - {name: County 1, agency: SCSO, assumed: all}
  - {name: County 2, agency: SCSO, assumed: all}
  - {name: County 3, agency: SCSO, assumed: all}
  - {name: County 4, agency: SCSO, assumed: all}
  - {name: Santa Cruz A, agency: SCPD, assumed: all}
  - {name: Santa Cruz B, agency: SCPD, assumed: all}
  - {name: Santa Cruz C, agency: SCPD, assumed: all}
  - {name: Capitola, agency: CAPD, assumed: all}
  - {name: Watsonville 1, agency: WPD, assumed: all}
  - {name: Watsonville 2, agency: WPD, assumed: all}
  - {name: Watsonville 3, agency: WPD, assumed: all}
  - {name: Watsonville 4, agency: WPD, assumed: all}
  - {name: Hollister 1, agency: HPD, assumed: all}
  - {name: Hollister 2, agency: HPD, assumed: all}
