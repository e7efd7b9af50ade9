title: Equal plates in series
number: EX-L-043
inputs: {Q: 16 m3/h, D: 72 mm, d: 28 mm, rho: 996 kg/m3, mu: 0.85 cP, P_in: 9 bara, n: 3}
steps:
  - use: orifice.sharp
    as: plate
    title: Each plate
    repeat: n
    share: [Q, D, d, rho, mu]
    first: {P1: P_in}
    with: {P1: previous.P2}
    show: [P1, P2, dP_loss]
  - P_mid = plate2.P2
  - dP_all = plate.first.P1 - plate.last.P2
figures:
  - id: fall
    caption: Pressure through the plates.
    each: plate
    stations: [Before, After]
    panels:
      - {title: Pressure, values: [P1, P2]}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
