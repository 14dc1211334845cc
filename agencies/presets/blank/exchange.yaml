# Local codes and the APCO common codes that they travel under in an EIDO.
common_types:
  - {code: "ALRBA", local_codes: ["ALARM"], also_received: ["ALRBS", "ALRU", "ALMA", "ALMB", "ALMR", "ALRVEH", "ALRROBS", "ALRROBA", "ALMH", "ALRPANS", "ALRPANA"], assumed: all}
  - {code: "ASSAULT", local_codes: ["ASSAULT"], also_received: ["FIGHT", "FAS", "FASX", "NCRASLTWF", "STABBING"], assumed: all}
  - {code: "ASSIST", local_codes: ["AOA"], also_received: ["HLP2"], assumed: all}
  - {code: "ATL", local_codes: ["AREA"], assumed: all}
  - {code: "BURGLARY", local_codes: ["BURG"], also_received: ["FORCENTR"], assumed: all}
  - {code: "CITASST", local_codes: ["ASSIST"], also_received: ["VEHASST"], assumed: all}
  - {code: "CIVIL", local_codes: ["CIVIL"], also_received: ["COURT"], assumed: all}
  - {code: "DISORD", local_codes: ["DIST"], also_received: ["CRWD", "CDX", "CIVDIS", "SCRM", "WEAPON"], assumed: all}
  - {code: "DVA", local_codes: ["DOM"], also_received: ["DVNA", "FAM"], assumed: all}
  - {code: "FOTHER", local_codes: ["FIRE"], also_received: ["FSTRU", "FVEH", "FBRUSH", "FUNK", "FSMOKE", "FAPT"], assumed: all}
  - {code: "INFO", local_codes: ["ALERT"], assumed: all}
  - {code: "INVEST", local_codes: ["FU", "ONVIEW", "PREM", "HOME"], assumed: all}
  - {code: "LARCENY", local_codes: ["THEFT"], also_received: ["PROPSTLN", "SHOPLIFT", "HOLD"], assumed: all}
  - {code: "MAYDAY", local_codes: ["HELP"], also_received: ["HLP1"], assumed: all}
  - {code: "MVA", local_codes: ["CRASH"], also_received: ["MVCP", "MVAHR", "MVAINJY", "MVAUNK"], assumed: all}
  - {code: "PERSUSP", local_codes: ["SUSP"], also_received: ["SUSP", "PROW", "VEHSUSP"], assumed: all}
  - {code: "ROBBERY", local_codes: ["ROB"], also_received: ["CARJACK"], assumed: all}
  - {code: "SHOOT", local_codes: ["SHOTS", "OIS"], also_received: ["ACTSHOOT", "HOMICIDE"], assumed: all}
  - {code: "SUBJSTP", local_codes: ["SS", "SUSCON"], assumed: all}
  - {code: "TROUBLE", local_codes: ["UNK"], assumed: all}
  - {code: "TSTOP", local_codes: ["TS"], assumed: all}
  - {code: "WARRANT", local_codes: ["WARRANT"], also_received: ["PERWANT"], assumed: all}
  - {code: "WELFARE", local_codes: ["WELF"], assumed: all}

common_dispositions:
  - {code: "01", local_codes: ["R1"], assumed: all}
  - {code: "04", local_codes: ["Y3"], assumed: all}
  - {code: "08", local_codes: ["R2"], assumed: all}
  - {code: "10", local_codes: ["Q1"], assumed: all}
  - {code: "11", local_codes: ["Y1"], assumed: all}
  - {code: "14", local_codes: ["S1", "S2", "S3"], assumed: all}
  - {code: "15", local_codes: ["Q2", "W3", "W8"], assumed: all}
  - {code: "17", local_codes: ["T1"], assumed: all}
  - {code: "18", local_codes: ["W1", "W2", "W4", "W5", "W6", "W7", "X1", "X2", "Y2"], assumed: all}
  - {code: "20", local_codes: ["T2", "T3"], assumed: all}
  - {code: "22", local_codes: ["Q3"], assumed: all}

common_priorities:
  - {priority: 1, number: 10, assumed: all}
  - {priority: 2, number: 6, assumed: all}
  - {priority: 3, number: 2, assumed: all}
