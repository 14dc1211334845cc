avl_policy:
  - track_days: 90
    jump_meters: 10000
    worst_accuracy_meters: 1000
    assumed: all
