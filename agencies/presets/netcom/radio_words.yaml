# What is kept off the air, and shorthand that is said in full.
diseases:
  - {name: HIV, also_typed: [human immunodeficiency virus], assumed: all}
  - {name: AIDS, except_in: [hearing aids, band aids, band-aids], assumed: all}
  - name: hepatitis
    also_typed: [hepatitis A, hepatitis B, hepatitis C, hep, hep A, hep B, hep C, HBV, HCV,
                 hepatitus, hepatitus B, hepatitus C]
    assumed: all
  - {name: tuberculosis, also_typed: [TB, tuberculoses], assumed: all}
  - {name: MRSA, also_typed: [staph], assumed: all}
  - {name: COVID-19, also_typed: [COVID, coronavirus], assumed: all}
  - {name: meningitis, assumed: all}
  - {name: measles, assumed: all}
  - {name: mpox, also_typed: [monkeypox], assumed: all}
  - {name: scabies, assumed: all}
  - {name: herpes, assumed: all}
  - {name: syphilis, assumed: all}
  - {name: gonorrhea, assumed: all}
  - {name: pertussis, also_typed: [whooping cough], assumed: all}
  - {name: chickenpox, also_typed: [chicken pox], assumed: all}
  - {name: C. diff, assumed: all}
  - {name: Ebola, assumed: all}

spoken_phrases:
  - {typed: WMA, spoken: white male adult, assumed: all}
  - {typed: WFA, spoken: white female adult, assumed: all}
  - {typed: BMA, spoken: Black male adult, assumed: all}
  - {typed: BFA, spoken: Black female adult, assumed: all}
  - {typed: HMA, spoken: Hispanic male adult, assumed: all}
  - {typed: HFA, spoken: Hispanic female adult, assumed: all}
  - {typed: RP, spoken: reporting party, assumed: all}
  - {typed: veh, spoken: vehicle, assumed: all}
  - {typed: subj, spoken: subject, assumed: all}
  - {typed: susp, spoken: suspect, assumed: all}
  - {typed: unk, spoken: unknown, assumed: all}
  - {typed: poss, spoken: possibly, assumed: all}
  - {typed: NB, spoken: northbound, assumed: all}
  - {typed: SB, spoken: southbound, assumed: all}
  - {typed: EB, spoken: eastbound, assumed: all}
  - {typed: WB, spoken: westbound, assumed: all}
  - {typed: LSW, spoken: last seen wearing, assumed: all}
  - {typed: HBD, spoken: has been drinking, assumed: all}
