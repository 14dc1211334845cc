# A patrol sign is watch, beat and unit. Other units have a prefix and a number; the manual
# gives no upper limit for those numbers, so they run to 99.

shifts:
  - {code: B, name: Day Watch}
  - {code: D, name: Evening Watch}
  - {code: E, name: Morning Watch}

call_sign_schemes:
  - {pattern: "{shift}{beat 1-5}{1-2}", agency: FPD, role: Patrol}
  - {pattern: "X{1-99}", agency: FPD, role: Special Detail, kind: specialized}
  - {pattern: "BK{1-99}", agency: FPD, role: Bike Patrol, kind: specialized, spoken: Bike}
  - {pattern: "CP{1-99}", agency: FPD, role: Corporal, kind: supervisor, spoken: Charles}
  - {pattern: "S{1-99}", agency: FPD, role: Sergeant, kind: supervisor}
  - {pattern: "L{1-99}", agency: FPD, role: Lieutenant, kind: supervisor}
  - {pattern: "M{1-99}", agency: FPD, role: Traffic Motor, kind: specialized, spoken: Motor}
  - {pattern: "T{1-99}", agency: FPD, role: Commercial Traffic Enforcement, kind: specialized}
  - {pattern: "R{1-99}", agency: FPD, role: Reserve Officer, kind: specialized}
  - {pattern: "IV{1-99}", agency: FPD, role: Investigator, kind: support, spoken: Ivy}
  - {pattern: "A{1-99}", agency: FPD, role: Administrative, kind: support}
  - {pattern: "W{1-99}", agency: FPD, role: Community Service Officer, kind: community_service}
  - {pattern: "W75", agency: FPD, role: Code Enforcement, kind: support}
  - {pattern: "W78", agency: FPD, role: Animal Services, kind: support}
  - {pattern: "EV{1-99}", agency: FPD, role: Property/Evidence, kind: support, spoken: E-V}
  - {pattern: "V{1-99}", agency: FPD, role: Volunteer, kind: support}
  - {pattern: "DISPAT", agency: FPD, role: Dispatch, kind: support, spoken: Dispatch}
  # These two appear only in the manual's examples.
  - {pattern: "K9{1-9}", agency: FPD, role: K9, kind: specialized, spoken: K9, assumed: all}
  - {pattern: "F{1-99}", agency: FPD, role: Officer off patrol, kind: support, assumed: all}

phonetic_alphabet:
  - {letter: A, word: Adam}
  - {letter: B, word: Boy}
  - {letter: C, word: Charles}
  - {letter: D, word: David}
  - {letter: E, word: Edward}
  - {letter: F, word: Frank, assumed: all}
  - {letter: G, word: George, assumed: all}
  - {letter: H, word: Henry}
  - {letter: I, word: Ida, assumed: all}
  - {letter: J, word: John}
  - {letter: K, word: King}
  - {letter: L, word: Lincoln}
  - {letter: M, word: Mary, assumed: all}
  - {letter: "N", word: Nora, assumed: all}
  - {letter: O, word: Ocean, assumed: all}
  - {letter: P, word: Paul}
  - {letter: Q, word: Queen, assumed: all}
  - {letter: R, word: Robert}
  - {letter: S, word: Sam}
  - {letter: T, word: Tom}
  - {letter: U, word: Union, assumed: all}
  - {letter: V, word: Victor}
  - {letter: W, word: William}
  - {letter: X, word: X-Ray}
  - {letter: "Y", word: Young, assumed: all}
  - {letter: Z, word: Zebra, assumed: all}
