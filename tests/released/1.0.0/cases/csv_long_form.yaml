title: Line list with decimal commas, rated at a fixed bore
number: EX-C-002
inputs: {Q: 70 m3/h, V: 2 m/s}
symbols:
  D: {above: 0}
cases: {table: csv_long_form.csv, decimal: comma, fix: D, solve: V}
steps:
  - V = Q/(pi*D^2/4)
checks:
  - {check: V <= 2.6 m/s, id: velocity}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
