# Shift or function number, agency letter, number. The narrowest scheme that fits decides, and
# a blank role or beat comes from the next narrowest. The manual's "xx" is taken as up to 99.
# A city's own district is assumed to be the whole city.

shifts:
  - {code: "1", name: Graveyard}
  - {code: "2", name: Day}
  - {code: "3", name: Swing/Cover}
  - {code: "4", name: Swing/Night}
  - {code: "5", name: K-9/Medical Examiner, kind: specialized}
  - {code: "6", name: Support Services/Administrative/USFS/SRO/Code Enforcement, kind: support}
  - {code: "7", name: Reserves}
  - {code: "8", name: Traffic/Corrections/DA, kind: specialized}
  - {code: "9", name: SWAT and Hostage Negotiators, kind: specialized}
  - {code: "10", name: Search and Rescue, kind: support}
  - {code: "11", name: Cadets/Explorers, kind: support}
  - {code: "12", name: CCSO Off Duty Deputy, kind: support}

call_sign_schemes:
  # Sheriff's Office: ranks and divisions
  - {pattern: "{shift 2}D100", agency: CCSO, role: Sheriff, kind: support}
  - {pattern: "{shift 2}D101", agency: CCSO, role: Chief Deputy, kind: support}
  - {pattern: "{shift 2}D{102-109}", agency: CCSO, role: Captain, kind: support}
  - {pattern: "{shift 2}D{110-119}", agency: CCSO, role: Lieutenant, kind: supervisor}
  - {pattern: "{shift 2}D200", agency: CCSO, role: First Sergeant, kind: supervisor}
  - {pattern: "{shift}D{90-99}", agency: CCSO, role: Patrol Sergeant, kind: supervisor}
  - {pattern: "{shift}D{1-89}", agency: CCSO, role: County Patrol}
  - {pattern: "{shift}F{90-99}", agency: CCSO, role: Marine Sergeant, kind: supervisor}
  - {pattern: "{shift}F{10-19}", agency: CCSO, role: Marine Unit, kind: specialized}
  - {pattern: "{shift}F{20-29}", agency: CCSO, role: Forest Service Contract, kind: specialized}
  - {pattern: "{shift}K{90-99}", agency: CCSO, role: Civil Sergeant, kind: support}
  - {pattern: "{shift}K{10-29}", agency: CCSO, role: Civil Unit, kind: support}
  - {pattern: "{shift}K{40-49}", agency: CCSO, role: Civil Transport, kind: support}
  - {pattern: "{shift 2}Z{90-99}", agency: CCSO, role: Detective Sergeant, kind: support}
  - {pattern: "{shift 2}Z{10-89}", agency: CCSO, role: Detective, kind: support}

  # Sheriff's Office: districts
  - {pattern: "{shift}D{1-7}", agency: CCSO, beats: [Westside]}
  - {pattern: "{shift}D8", agency: CCSO, beats: [Westside, "99E"]}
  - {pattern: "{shift}D{10-19,30-34}", agency: CCSO, beats: ["99E"]}
  - {pattern: "{shift}D20", agency: CCSO, beats: ["82nd", "99E"]}
  - {pattern: "{shift}D{35-50}", agency: CCSO, beats: ["82nd"]}
  - {pattern: "{shift}D{60,62,63,65,67}", agency: CCSO, beats: [Boring]}
  - {pattern: "{shift}D{61,64,66,68}", agency: CCSO, beats: [Mountain]}
  - {pattern: "{shift}D69", agency: CCSO, beats: [Boring, Mountain]}
  - {pattern: "{shift}D{70-73}", agency: CCSO, beats: [East]}
  - {pattern: "{shift}D{76-79}", agency: CCSO, beats: [Metro]}
  - {pattern: "{shift}D77", agency: CCSO, beats: [East, Metro]}
  - {pattern: "{shift}D{80-85}", agency: CCSO, beats: [South]}

  # Contract cities
  - {pattern: "{shift}E{1-9}", agency: CCSO, role: Damascus Patrol, beats: [Damascus]}
  - {pattern: "{shift}G{1-9}", agency: ESPD, role: Estacada Patrol, beats: [Estacada]}
  - {pattern: "{shift}T{1-9}", agency: WVPD, role: Wilsonville Patrol, beats: [Wilsonville]}
  - {pattern: "{shift}V{1-9}", agency: HVPD, role: Happy Valley Patrol, beats: [Happy Valley]}

  # Canby
  - {pattern: "{shift}B100", agency: CAPD, role: Chief, kind: support}
  - {pattern: "{shift}B111", agency: CAPD, role: Lieutenant, kind: supervisor}
  - {pattern: "{shift}B{50-59}", agency: CAPD, role: Detective, kind: support}
  - {pattern: "{shift}B{90-99}", agency: CAPD, role: Corporal/Sergeant, kind: supervisor}
  - {pattern: "{shift}B{1-99}", agency: CAPD, role: Patrol Officer, beats: [Canby]}
  - {pattern: "{shift 5}B{1-99}", agency: CAPD, role: K9, kind: specialized}
  - {pattern: "{shift 6}B{70-72}", agency: CAPD, role: CSO/Property/Parking, kind: community_service}
  - {pattern: "{shift 7}B{1-99}", agency: CAPD, role: Reserve Officer}
  - {pattern: "{shift 8}B{1-99}", agency: CAPD, role: Traffic, kind: specialized}

  # Gladstone
  - {pattern: "{shift}H100", agency: GLPD, role: Chief, kind: support}
  - {pattern: "{shift}H{90-99}", agency: GLPD, role: Sergeant, kind: supervisor}
  - {pattern: "{shift}H{1-99}", agency: GLPD, role: Patrol Officer, beats: [Gladstone]}
  - {pattern: "{shift 5}H{1-9}", agency: GLPD, role: K-9, kind: specialized}
  - {pattern: "{shift 6}H40", agency: GLPD, role: CSO/Ordinance, kind: community_service}
  - {pattern: "{shift 7}H{1-99}", agency: GLPD, role: Reserve Officer}
  - {pattern: "{shift 8}H{1-99}", agency: GLPD, role: Traffic, kind: specialized}

  # Molalla
  - {pattern: "{shift}N100", agency: MOPD, role: Chief, kind: support}
  - {pattern: "{shift}N{90-99}", agency: MOPD, role: Corporal/Sergeant, kind: supervisor}
  - {pattern: "{shift}N{1-99}", agency: MOPD, role: Patrol Officer, beats: [Molalla]}
  - {pattern: "{shift}N50", agency: MOPD, role: Detective, kind: support}
  - {pattern: "{shift 5}N{1-99}", agency: MOPD, role: K-9, kind: specialized}
  - {pattern: "{shift 7}N{1-99}", agency: MOPD, role: Reserve Officer}
  - {pattern: "{shift 8}N{1-99}", agency: MOPD, role: Traffic, kind: specialized}

  # Oregon City
  - {pattern: "{shift}P100", agency: OCPD, role: Chief, kind: support}
  - {pattern: "{shift}P{101-102}", agency: OCPD, role: Lieutenant, kind: supervisor}
  - {pattern: "{shift}P{90-99}", agency: OCPD, role: Corporal/Sergeant, kind: supervisor}
  - {pattern: "{shift}P{50-59}", agency: OCPD, role: Detective, kind: support}
  - {pattern: "{shift}P41", agency: OCPD, role: Parking Patrol, kind: community_service}
  - {pattern: "{shift}P{10-99}", agency: OCPD, role: Patrol Officer, beats: [Oregon City]}
  - {pattern: "{shift 5}P{1-99}", agency: OCPD, role: K-9, kind: specialized}
  - {pattern: "{shift 6}P{1-99}", agency: OCPD, role: "Off Duty (court, details)", kind: support}
  - {pattern: "{shift 7}P{79-99}", agency: OCPD, role: Reserve Officer}
  - {pattern: "{shift 8}P", agency: OCPD, role: Traffic, kind: specialized}
  - {pattern: "{shift 8}P{1-99}", agency: OCPD, role: Traffic, kind: specialized, assumed: all}

  # Sandy
  - {pattern: "{shift}R100", agency: SAPD, role: Chief, kind: support}
  - {pattern: "{shift}R102", agency: SAPD, role: Lieutenant, kind: supervisor}
  - {pattern: "{shift}R{90-99}", agency: SAPD, role: Corporal/Sergeant, kind: supervisor}
  - {pattern: "{shift}R{1-99}", agency: SAPD, role: Patrol Officer, beats: [Sandy]}
  - {pattern: "{shift 5}R{1-99}", agency: SAPD, role: K-9, kind: specialized}
  - {pattern: "{shift 6}R{1-99}", agency: SAPD, role: School Resource Officer (SRO), kind: specialized}
  - {pattern: "{shift 7}R{20-39}", agency: SAPD, role: Reserve Officer}
  - {pattern: "{shift 8}R{1-99}", agency: SAPD, role: Traffic, kind: specialized}
  - {pattern: "{shift 11}R{1-99}", agency: SAPD, role: Explorer, kind: support}

  # The letter F is shared with the Sheriff's Office, and C is split three ways.
  - {pattern: "{shift 6}F111", agency: USFS, role: Officer in Charge, kind: supervisor}
  - {pattern: "{shift}F{60-99}", agency: USFS, role: Law Enforcement Officer (LEO), kind: specialized}
  - {pattern: "{shift 2}C{1-99}", agency: JUV, role: Juvenile Corrections, kind: support}
  - {pattern: "{shift 8}C{1-99}", agency: CORR, role: Community Corrections, kind: support}
  - {pattern: "{shift 6}C{1-99}", agency: CODE, role: Code Inspector, kind: support}
  - {pattern: "{shift 2}Y{1-99}", agency: DOG, role: Dog Services, kind: support}

  # Signs with no shift number. The cities' tables print their single posts without one.
  - {pattern: "B100", agency: CAPD, role: Chief, kind: support}
  - {pattern: "B111", agency: CAPD, role: Lieutenant, kind: supervisor}
  - {pattern: "H100", agency: GLPD, role: Chief, kind: support}
  - {pattern: "N100", agency: MOPD, role: Chief, kind: support}
  - {pattern: "N50", agency: MOPD, role: Detective, kind: support}
  - {pattern: "P100", agency: OCPD, role: Chief, kind: support}
  - {pattern: "P{101-102}", agency: OCPD, role: Lieutenant, kind: supervisor}
  - {pattern: "P41", agency: OCPD, role: Parking Patrol, kind: community_service}
  - {pattern: "R100", agency: SAPD, role: Chief, kind: support}
  - {pattern: "R102", agency: SAPD, role: Lieutenant, kind: supervisor}
  - {pattern: "W{1101-1109}", agency: DTD, role: Weighmaster (Code Inspector), kind: support}
  - {pattern: "9750", agency: TPD, role: Commander, kind: support}
  - {pattern: "{9751-9752}", agency: TPD, role: Lieutenant, kind: supervisor}
  - {pattern: "{3750-3759}", agency: TPD, role: Sergeant, kind: supervisor}
  - {pattern: "{1780-1789}", agency: TPD, role: Patrol}

  # The manual gives these agencies a letter and no table of numbers.
  - {pattern: "{shift}A{1-99}", agency: CCCS, role: College Security, kind: support, assumed: all}
  - {pattern: "{shift}J{1-99}", agency: DA, role: DA's Investigator, kind: support, assumed: all}
  - {pattern: "{shift 8}W{1-99}", agency: DA, role: District Attorney, kind: support, assumed: all}
  - {pattern: "{shift}W{1-99}", agency: ME, role: Medical Examiner, kind: support, assumed: all}
  - {pattern: "{shift}L{1-99}", agency: LOPD, role: Patrol Officer, assumed: all}
  - {pattern: "{shift}M{1-99}", agency: MIPD, role: Patrol Officer, assumed: all}
  - {pattern: "{shift}O{1-99}", agency: AUPD, role: Patrol Officer, assumed: all}
  - {pattern: "{shift}S{1-99}", agency: WLPD, role: Patrol Officer, assumed: all}
  - {pattern: "{shift}X{1-99}", agency: CCOM, role: Communications, kind: support, assumed: all}
  - {pattern: "{shift}Y{1-99}", agency: CCSO, role: Specialized Patrol, kind: specialized, assumed: all}

phonetic_alphabet:
  - {letter: A, word: Adam}
  - {letter: B, word: Boy}
  - {letter: C, word: Charles}
  - {letter: D, word: David}
  - {letter: E, word: Edward}
  - {letter: F, word: Frank}
  - {letter: G, word: George}
  - {letter: H, word: Henry}
  - {letter: I, word: Ida}
  - {letter: J, word: John}
  - {letter: K, word: King}
  - {letter: L, word: Lincoln}
  - {letter: M, word: Mary}
  - {letter: "N", word: Nora}
  - {letter: O, word: Ocean}
  - {letter: P, word: Paul}
  - {letter: Q, word: Queen}
  - {letter: R, word: Robert}
  - {letter: S, word: Sam}
  - {letter: T, word: Tom}
  - {letter: U, word: Union}
  - {letter: V, word: Victor}
  - {letter: W, word: William}
  - {letter: X, word: X-Ray}
  - {letter: "Y", word: Yellow}
  - {letter: Z, word: Zebra}
