title: Weight of a tank
number: EX-K-004
inputs: {V: 3.2 m3, L_beam: 4 m}
steps:
  - w = rho_site*g_site*V/(3*L_beam)
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
