# Names only. Importing a beats layer gives each its shape.

beats:
  - {name: "1", agency: FPD}
  - {name: "2", agency: FPD}
  - {name: "3", agency: FPD}
  - {name: "4", agency: FPD}
  - {name: "5", agency: FPD}
