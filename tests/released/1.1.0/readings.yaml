title: Hydrotest of a shell
number: G-1
purpose: |
  The test pressure, and its stress.

  - A list
    - with an indented item
tables:
  S: {columns: ["T [°C]", 10 mm, 40 mm], unit: MPa, rows: [[20, 160, 150], [200, 130, 120]]}
inputs:
  P: {value: 10 barg, uncertainty: 2 %}
  T: 80 °C
  N: 1500 rpm
  D: 500 mm
  t: 12 mm
  x: 5 wt%
  price: 3 EUR/kg
steps:
  - gauge(P_t) = 1.5*gauge(P)
  - sigma = gauge(P_t)*D/(2*t)
  - f = interpolate(S, T, t)
  - v = pi*D*turns(N)
  - {equation: t_c = t/1000, as_written: true}
  - cost = price*x*(100 kg)
checks: [sigma <= f]
cases: {hot: {T: 150 °C}}
sweeps: [{vary: D, from: 0.4 m, to: 600 mm, points: 3, show: [sigma]}]
revisions: [{rev: A, date: 2026-12-14, by: Originator}]
