title: Linear spring
version: 1
options:
  ends: {choices: [free, seated], default: free}
symbols:
  F: {description: Force, unit: N}
  s: {description: Stiffness, unit: N/mm, above: 0}
  x_0: {description: Travel before this spring, unit: mm}
  x: {description: Travel after this spring, unit: mm}
steps:
  - {equation: x = x_0 + F/s, when: {ends: free}}
  - {equation: x = x_0 + 0.9*F/s, when: {ends: seated}}
find: [x]
