title: Line list with hidden, struck-out and reformatted cells
number: EX-C-003
inputs: {Q: 70 m3/h, D: 128 mm}
cases: {table: xlsx_marked.xlsx, sheet: Lines}
steps:
  - V = Q/(pi*D^2/4)
checks:
  - {check: V <= 2.6 m/s, id: velocity}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
