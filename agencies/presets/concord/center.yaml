# A model of the Concord Police Department's published communication procedure.
# It is not endorsed by that agency. `assumed` names the values that the manual does not give.

center:
  name: Concord Police Communications
  timezone: America/Los_Angeles
  latitude: 37.98
  longitude: -122.03

agencies:
  - {code: CPD, name: Concord Police Department, radio_name: Concord, is_default: true}
