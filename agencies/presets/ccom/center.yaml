# A model of the published radio procedure book of Clackamas County's C-COM.
# It is not endorsed by that agency. `assumed` names the values that the manual does not give.

center:
  name: Clackamas County Communications
  timezone: America/Los_Angeles
  latitude: 45.33
  longitude: -122.6

agencies:
  - {code: CCSO, name: Clackamas County Sheriff's Office (CCSO), radio_name: CCOM, is_default: true}
  - {code: ESPD, name: Estacada Police Department, radio_name: CCOM}
  - {code: HVPD, name: Happy Valley Police Department, radio_name: CCOM}
  - {code: WVPD, name: Wilsonville Police Department, radio_name: CCOM}
  - {code: CAPD, name: Canby Police Department, radio_name: CCOM}
  - {code: GLPD, name: Gladstone Police Department, radio_name: CCOM}
  - {code: MOPD, name: Molalla Police Department, radio_name: CCOM}
  - {code: OCPD, name: Oregon City Police Department, radio_name: CCOM}
  - {code: SAPD, name: Sandy Police Department, radio_name: CCOM}
  - {code: TPD, name: TriMet Transit Police, radio_name: CCOM}
  - {code: USFS, name: US Forest Service (USFS) Law Enforcement, radio_name: CCOM}
  - {code: CORR, name: Clackamas County Community Corrections, radio_name: CCOM}
  - {code: JUV, name: Clackamas County Juvenile Department, radio_name: CCOM}
  - {code: CODE, name: Clackamas County Code Enforcement, radio_name: CCOM}
  - {code: DOG, name: Clackamas County Dog Services, radio_name: CCOM}
  - {code: DTD, name: Clackamas County DTD Weighmasters, radio_name: CCOM}

  # These have a call-sign letter because they use the center on occasion.
  - {code: CCCS, name: Clackamas Community College Security, radio_name: CCOM}
  - {code: DA, name: District Attorney's Office, radio_name: CCOM}
  - {code: ME, name: Medical Examiner, radio_name: CCOM}
  - {code: LOPD, name: Lake Oswego Police Department, radio_name: CCOM}
  - {code: MIPD, name: Milwaukie Police Department, radio_name: CCOM}
  - {code: AUPD, name: Aurora Police Department, radio_name: CCOM}
  - {code: WLPD, name: West Linn Police Department, radio_name: CCOM}
  - {code: CCOM, name: C-COM Communications, radio_name: CCOM}
