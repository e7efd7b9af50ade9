title: Iterated and simultaneous equations
number: EX-G-004
inputs: {R: 0.9 m, L: 4 m, V: 3.1 m3, Re: 1.4e5, rough: 0.0006, s: 11, p: 3, V_wind: 28 m/s}
find: [h, f, x]
symbols:
  h: {range: [0 m, 1.8 m], unit: mm}
  f: {range: [0.005, 0.1]}
steps:
  - V = A*L
  - A = R^2*acos((R - h)/R) - (R - h)*sqrt(2*R*h - h^2)
  - 1/sqrt(f) = -2*log10(rough/3.7 + 2.51/(Re*sqrt(f)))
  - x + 2*y = s
  - 3*x - y = p
  - q = 0.6 kg/m3 * V_wind^2
references:
  - Example note EX-TN-001
  - Example note EX-TN-002
