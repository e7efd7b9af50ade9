title: Impeller tip speed
inputs: {D: 250 mm, N: 1500 rpm}
steps:
  - {equation: U = pi*D*N, unit: m/s}
