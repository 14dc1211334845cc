# Names only. Importing a beats layer gives each its shape.

beats:
  - {name: Westside, agency: CCSO}
  - {name: "99E", agency: CCSO}
  - {name: "82nd", agency: CCSO}
  - {name: Boring, agency: CCSO}
  - {name: Mountain, agency: CCSO}
  - {name: East, agency: CCSO}
  - {name: Metro, agency: CCSO}
  - {name: South, agency: CCSO}
  - {name: Damascus, agency: CCSO}
  - {name: Estacada, agency: ESPD}
  - {name: Wilsonville, agency: WVPD}
  - {name: Happy Valley, agency: HVPD}
  - {name: Canby, agency: CAPD, assumed: one beat for the city}
  - {name: Gladstone, agency: GLPD, assumed: one beat for the city}
  - {name: Molalla, agency: MOPD, assumed: one beat for the city}
  - {name: Oregon City, agency: OCPD, assumed: one beat for the city}
  - {name: Sandy, agency: SAPD, assumed: one beat for the city}
