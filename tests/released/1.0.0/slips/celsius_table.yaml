# A column of rises is read as temperatures.
title: Cable temperature
number: EX-S-007
inputs: {I: 45 A, T_room: 30 °C}
tables:
  cable:
    columns: ["I [A]", "warming [°C]"]
    rows: [[30, 12], [60, 44]]
steps:
  - T_core = T_room + interpolate(cable.warming, I)
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
