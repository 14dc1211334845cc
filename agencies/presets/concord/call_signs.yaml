# The agency number 4 comes before every sign and need not be typed. The manual shows only
# 4Y1 and 4Y2, so what the letters and numbers stand for is assumed.

shifts:
  - {code: X, name: Day, assumed: all}
  - {code: "Y", name: Swing, assumed: all}
  - {code: Z, name: Graveyard, assumed: all}

call_sign_schemes:
  - {pattern: "[4]{shift}{1-99}", agency: CPD, role: Patrol, assumed: all}
  - {pattern: "[4]{shift}{beat 1-6}", agency: CPD, role: Patrol, assumed: all}
  - {pattern: "[4]{shift}{beat 1-6}{1-2}", agency: CPD, role: Patrol, assumed: all}
  - {pattern: "[4]S{1-99}", agency: CPD, role: Sergeant, kind: supervisor, assumed: all}
  - {pattern: "[4]L{1-99}", agency: CPD, role: Watch Commander, kind: supervisor, assumed: all}
  - {pattern: "[4]K{1-99}", agency: CPD, role: K9, kind: specialized, assumed: all}
  - {pattern: "[4]M{1-99}", agency: CPD, role: Traffic Motor, kind: specialized, assumed: all}
  - {pattern: "[4]C{1-99}", agency: CPD, role: Community Service Officer, kind: community_service, assumed: all}
  - {pattern: "[4]D{1-99}", agency: CPD, role: Detective, kind: support, assumed: all}
  - {pattern: "[4]P{1-99}", agency: CPD, role: Parking Services, kind: support, assumed: all}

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
