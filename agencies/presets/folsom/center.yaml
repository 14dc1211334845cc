# A model of the Folsom Police Department's published radio procedure.
# It is not endorsed by that agency. `assumed` names the values that the manual does not give.

center:
  name: Folsom Police Communications
  timezone: America/Los_Angeles
  latitude: 38.68
  longitude: -121.17

agencies:
  - {code: FPD, name: Folsom Police Department, radio_name: Folsom, is_default: true}
