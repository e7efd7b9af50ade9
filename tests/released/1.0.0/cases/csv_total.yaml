title: Line list with a total and a footnote
number: EX-C-001
inputs: {Q: 70 m3/h, D: 128 mm}
cases: csv_total.csv
steps:
  - V = Q/(pi*D^2/4)
checks:
  - {check: V <= 2.6 m/s, id: velocity}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
