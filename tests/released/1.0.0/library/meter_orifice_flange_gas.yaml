title: Gas meter, with the cold bore
number: EX-L-012
method: iso5167.orifice
options: {taps: flange, phase: gas}
inputs: {D_20: 150 mm, Q_std: 6000 Nm3/h, dP: 250 mbar, P1: 12 bara, alpha_d: 16e-6 1/K, alpha_D: 11e-6 1/K, T: 30 °C, M: 20.2 kg/kmol, Z: 0.97, k: 1.29, mu: 0.013 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
