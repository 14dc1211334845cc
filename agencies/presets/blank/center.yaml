# The least that can dispatch, as a start for a center of your own. Every value is assumed.

agencies:
  - {code: PD, name: Police Department, radio_name: Dispatch, is_default: true, assumed: all}
