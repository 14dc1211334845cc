# Q is for dispatchers; R, report written; S, unable to locate; T, premises checked;
# W, call serviced; X, suspicious activity; Y, action taken.

clearance_codes:
  - {code: Q1, description: "Cancel, no police service needed", dispatcher_only: true, purpose: discontinued}
  - {code: Q2, description: "Disregard, assigned to another agency", dispatcher_only: true, purpose: transferred}
  - {code: Q3, description: "Cancel, disposition code not given", dispatcher_only: true, purpose: duplicate, assumed: its use for duplicates}
  - {code: R1, description: Original report}
  - {code: R2, description: Supplemental report}
  - {code: S1, description: Cannot locate person}
  - {code: S2, description: No such address}
  - {code: S3, description: Condition complained of does not exist}
  - {code: T1, description: False alarm, purpose: false_alarm}
  - {code: T2, description: Found secure}
  - {code: T3, description: Made secure}
  - {code: W1, description: Assignment completed}
  - {code: W2, description: Person assisted}
  - {code: W3, description: Person advised/referred}
  - {code: W4, description: Hazard corrected/removed}
  - {code: W5, description: Delivered person/message/package}
  - {code: W6, description: Peace restored}
  - {code: W7, description: Nuisance abated}
  - {code: W8, description: Arrest/investigation made by another agency/officer, purpose: backup}
  - {code: X1, description: Person checked}
  - {code: X2, description: Vehicle checked}
  - {code: Y1, description: FCR completed}
  - {code: Y2, description: Warning given}
  - {code: Y3, description: Citation issued}
