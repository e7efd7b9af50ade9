title: Speed of sound in argon
number: EX-F-005
fluid: {name: argon, temperature: T_in, pressure: 4 bara}
inputs: {T_in: 35 °C}
symbols:
  k: Isentropic exponent
  Z: Compressibility factor
  M: {description: Molar mass, unit: kg/kmol}
  R: {constant: 8.314462618 J/(mol*K)}
steps:
  - c = sqrt(k*Z*R*T_in/M)
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
