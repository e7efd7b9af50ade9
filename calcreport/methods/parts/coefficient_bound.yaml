checks:
  - check: Cd <= 1
    id: discharge_coefficient
    level: warn
    description: A possible discharge coefficient
    message: Cd is {Cd}, which would pass more than an ideal nozzle. Check it, or the values that it came from.
