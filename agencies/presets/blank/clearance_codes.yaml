# Borrowed from the ccom preset, for want of a published table.
# Q is for dispatchers; R, report written; S, unable to locate; T, premises checked;
# W, call serviced; X, suspicious activity; Y, action taken.

clearance_codes:
  - {code: Q1, description: "Cancel, no police service needed", dispatcher_only: true, purpose: discontinued, assumed: all}
  - {code: Q2, description: "Disregard, assigned to another agency", dispatcher_only: true, purpose: transferred, assumed: all}
  - {code: Q3, description: "Cancel, disposition code not given", dispatcher_only: true, purpose: duplicate, assumed: all}
  - {code: R1, description: Original report, assumed: all}
  - {code: R2, description: Supplemental report, assumed: all}
  - {code: S1, description: Cannot locate person, assumed: all}
  - {code: S2, description: No such address, assumed: all}
  - {code: S3, description: Condition complained of does not exist, assumed: all}
  - {code: T1, description: False alarm, purpose: false_alarm, assumed: all}
  - {code: T2, description: Found secure, assumed: all}
  - {code: T3, description: Made secure, assumed: all}
  - {code: W1, description: Assignment completed, assumed: all}
  - {code: W2, description: Person assisted, assumed: all}
  - {code: W3, description: Person advised/referred, assumed: all}
  - {code: W4, description: Hazard corrected/removed, assumed: all}
  - {code: W5, description: Delivered person/message/package, assumed: all}
  - {code: W6, description: Peace restored, assumed: all}
  - {code: W7, description: Nuisance abated, assumed: all}
  - {code: W8, description: Arrest/investigation made by another agency/officer, purpose: backup, assumed: all}
  - {code: X1, description: Person checked, assumed: all}
  - {code: X2, description: Vehicle checked, assumed: all}
  - {code: Y1, description: FCR completed, assumed: all}
  - {code: Y2, description: Warning given, assumed: all}
  - {code: Y3, description: Citation issued, assumed: all}
