symbols:
  Re_d: {description: Reynolds number in the bore, range: [0, inf]}
steps:
  - Re_d = V_o*d/nu
