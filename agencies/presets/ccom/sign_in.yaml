sign_in_policy:
  - two_factors: false
    lockout_failures: 5
    lockout_minutes: 10
    idle_minutes: 30
    assumed: all
