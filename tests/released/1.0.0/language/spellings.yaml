title: Values as they are typed
number: EX-G-005
decimal: comma
Inputs:
  a: 1,250 m
  b: 1 1/2 in
  c: 5'6"
  qm: 42 000 kg/h
  x: 1,2 × 10^-3
  θ: 30°15'
  t: 1 h 30 min
  P_a: 140 psig
  P_b: 3 KPa(a)
  T_a: 77 °F
  eta:
    value: 74 %
    uncertainty: 2 points
Steps:
  - L = a + b + c
  - m = qm*t*x*eta
  - h = L*sin(θ)
  - dP = P_a - P_b
  - dT = T_a - 10 °C
  - q = 0.6 [kg/m3] * V_wind^2
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
