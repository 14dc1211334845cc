# A starting point: change these to your own forms.

shifts:
  - {code: A, name: Day, assumed: all}
  - {code: B, name: Evening, assumed: all}
  - {code: C, name: Night, assumed: all}

call_sign_schemes:
  - {pattern: "{shift}{1-99}", agency: PD, role: Patrol, assumed: all}
  - {pattern: "S{1-99}", agency: PD, role: Supervisor, kind: supervisor, assumed: all}
  - {pattern: "K{1-99}", agency: PD, role: K9, kind: specialized, assumed: all}
  - {pattern: "T{1-99}", agency: PD, role: Traffic, kind: specialized, assumed: all}
  - {pattern: "W{1-99}", agency: PD, role: Community Service Officer, kind: community_service, assumed: all}

phonetic_alphabet:
  - {letter: A, word: Adam, assumed: all}
  - {letter: B, word: Boy, assumed: all}
  - {letter: C, word: Charles, assumed: all}
  - {letter: D, word: David, assumed: all}
  - {letter: E, word: Edward, assumed: all}
  - {letter: F, word: Frank, assumed: all}
  - {letter: G, word: George, assumed: all}
  - {letter: H, word: Henry, assumed: all}
  - {letter: I, word: Ida, assumed: all}
  - {letter: J, word: John, assumed: all}
  - {letter: K, word: King, assumed: all}
  - {letter: L, word: Lincoln, assumed: all}
  - {letter: M, word: Mary, assumed: all}
  - {letter: "N", word: Nora, assumed: all}
  - {letter: O, word: Ocean, assumed: all}
  - {letter: P, word: Paul, assumed: all}
  - {letter: Q, word: Queen, assumed: all}
  - {letter: R, word: Robert, assumed: all}
  - {letter: S, word: Sam, assumed: all}
  - {letter: T, word: Tom, assumed: all}
  - {letter: U, word: Union, assumed: all}
  - {letter: V, word: Victor, assumed: all}
  - {letter: W, word: William, assumed: all}
  - {letter: X, word: X-Ray, assumed: all}
  - {letter: "Y", word: Young, assumed: all}
  - {letter: Z, word: Zebra, assumed: all}
