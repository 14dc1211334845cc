# The policy shows three forms (1-2, 523 and 2C152) and does not explain them, so every
# scheme here is assumed.

shifts:
  - {code: "1", name: Day, assumed: all}
  - {code: "2", name: Swing, assumed: all}
  - {code: "3", name: Graveyard, assumed: all}

call_sign_schemes:
  # Shift, hyphen, beat. The policy uses 1-2 with several agencies; one sign can have only one.
  - {pattern: "{shift}-{beat 1-4}", agency: WPD, role: Patrol, beats: ["Watsonville {beat}"], assumed: all}
  - {pattern: "{shift}-{10-19}", agency: WPD, role: Sergeant, kind: supervisor, assumed: all}
  - {pattern: "{shift}-{20-29}", agency: WPD, role: Traffic, kind: specialized, assumed: all}
  - {pattern: "{shift}-3{beat 1-2}", agency: HPD, role: Patrol, beats: ["Hollister {beat}"], assumed: all}
  - {pattern: "{shift}-{40-49}", agency: HPD, role: Sergeant, kind: supervisor, assumed: all}

  # Three digits.
  - {pattern: "5{01-09}", agency: CAPD, role: Command, kind: support, assumed: all}
  - {pattern: "5{10-19}", agency: CAPD, role: Sergeant, kind: supervisor, assumed: all}
  - {pattern: "5{20-49}", agency: CAPD, role: Patrol, beats: [Capitola], assumed: all}
  - {pattern: "5{50-59}", agency: CAPD, role: Community Service Officer, kind: community_service, beats: [Capitola], assumed: all}

  # Shift, letter, badge number. The letter gives the beat.
  - {pattern: "{shift}{beat A-C}{100-199}", agency: SCPD, role: Patrol, beats: ["Santa Cruz {beat}"], assumed: all}
  - {pattern: "{shift}S{100-199}", agency: SCPD, role: Sergeant, kind: supervisor, assumed: all}
  - {pattern: "{shift}K{100-199}", agency: SCPD, role: K9, kind: specialized, assumed: all}
  - {pattern: "{shift}W{100-199}", agency: SCPD, role: Community Service Officer, kind: community_service, assumed: all}
  - {pattern: "{shift}D{beat 1-4}", agency: SCSO, role: Patrol Deputy, beats: ["County {beat}"], assumed: all}
  - {pattern: "{shift}D{beat 1-4}{1-2}", agency: SCSO, role: Patrol Deputy, beats: ["County {beat}"], assumed: all}
  - {pattern: "{shift}D{90-99}", agency: SCSO, role: Sergeant, kind: supervisor, assumed: all}

phonetic_alphabet:
  - {letter: A, word: Adam, assumed: all}
  - {letter: B, word: Boy, assumed: all}
  - {letter: C, word: Charles}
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
