# Each name is the author's own in release 1.0.0.
title: Symbols and tables with everyday names
number: EX-S-029
inputs: {gauge: 1.6 mm, absolute: 3, celsius: 21, turns: 14, angular: 0.3, sign: -1, mod: 2.5, count: 6, previous: 40, USD: 12.5, size: 15, as_written: 2}
symbols:
  gauge: Thickness of the wire
  maximum: {description: Longest coil, unit: mm}
tables:
  series:
    columns: [size, mean, count]
    rows: [[10, 4, 1], [20, 9, 3]]
steps:
  - maximum = gauge*turns*mod
  - mean = (previous + absolute*celsius)/count
  - integral = sign*angular*interpolate(series.mean, size)
  - cost = 2*USD*lookup_up(series.count, size)*as_written
checks:
  - maximum <= 80 mm
find: [maximum, mean, integral, cost]
cases:
  dearer: {USD: 15, count: 4, previous: 44, gauge: 2 mm}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
