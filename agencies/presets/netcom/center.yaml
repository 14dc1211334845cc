# A model of Santa Cruz NetCom's published standard dispatch format.
# It is not endorsed by that agency. `assumed` names the values that the manual does not give.

center:
  name: Santa Cruz NetCom
  timezone: America/Los_Angeles
  latitude: 36.98
  longitude: -122.02

agencies:
  - {code: SCSO, name: Santa Cruz County Sheriff's Office, radio_name: NetCom, is_default: true, assumed: takes unplaced calls}
  - {code: SCPD, name: Santa Cruz Police Department, radio_name: Santa Cruz}
  - {code: CAPD, name: Capitola Police Department, radio_name: Capitola}
  - {code: WPD, name: Watsonville Police Department, radio_name: Watsonville}
  - {code: HPD, name: Hollister Police Department, radio_name: Hollister}
