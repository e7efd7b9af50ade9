symbols:
  r_c: Critical pressure ratio
steps:
  - r_c = (2/(k + 1))^(k/(k - 1))
checks:
  - check: k != 1
    required: true
    message: The critical pressure ratio has no value where k is exactly 1. Give 1.001.
