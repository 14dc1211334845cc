# Names only. Importing a beats layer gives each its shape.

beats:
  - {name: "1", agency: CPD, assumed: all}
  - {name: "2", agency: CPD, assumed: all}
  - {name: "3", agency: CPD}
  - {name: "4", agency: CPD}
  - {name: "5", agency: CPD, assumed: all}
  - {name: "6", agency: CPD}
