title: Pressure loss along a pipe
version: 1
description: >-
  The Darcy–Weisbach equation with fittings, and the Colebrook or the laminar friction factor.
usage: >-
  Give two of the pipe's bore, the flow and the loss.
symbols:
  L: {description: Pipe length, unit: m, us_unit: ft, range: [0, inf], essential: true, typical: [1 m, 5000 m]}
  e: {description: Roughness of the wall, unit: mm, us_unit: in, range: [0, inf], typical: [0.0015 mm, 1 mm]}
  f: {description: Darcy friction factor, above: 0}
  K_sum:
    description: Sum of the fittings' loss coefficients
    range: [0, inf]
    default: 0
    default_reason: no fittings
  Q: {essential: true}
  dP_loss: {description: Pressure loss, essential: true}
  P2: Downstream pressure
steps:
  - heading: Flow
  - {use: parts.pipe_flow, only: [mass_flow, pipe, reynolds]}

  - heading: Friction
  - equation: 1/sqrt(f) = if(Re_D < 2000, sqrt(Re_D/64), -2*log10(e/(3.7*D) + 2.51/(Re_D*sqrt(f))))
    description: Darcy friction factor, as 64/Re in laminar flow and otherwise by Colebrook's equation
    unless_given: f

  - heading: Pressure loss
  - dP_loss = (f*L/D + K_sum)*rho*V^2/2
  - use: parts.pressures
  - {use: parts.liquid_flow, only: head_and_power}
find: [Q, dP_loss, P2, P1, D, L, V]
checks:
  - check: Re_D < 2000 or Re_D > 4000
    id: reynolds
    level: warn
    limit: true
    description: Clear of the transition to turbulence
    message: >-
      Re_D is {Re_D}, between laminar and turbulent flow, where friction is uncertain. Colebrook's equation, which
      gives the higher loss, is used. Another pipe size would avoid the range.
assumptions:
  - The flow is steady and of one phase, and the density is constant.
  - The pipe is full and of one bore. A change of height is not included.
examples:
  - title: Water in a steel line
    evidence: computed
    source: The fluids library, version 1.3.1
    inputs: {Q: 72 m3/h, D: 102.26 mm, L: 120 m, e: 0.045 mm, K_sum: 3, rho: 998.2 kg/m3, mu: 1.002 cP}
    expect: {f: 0.01814279, dP_loss: 71.89118 kPa}
    tolerance: 0.001 %
  - title: Oil in laminar flow
    evidence: computed
    source: The Hagen–Poiseuille equation
    inputs: {Q: 2 m3/h, D: 50 mm, L: 50 m, e: 0.045 mm, rho: 900 kg/m3, mu: 100 cP}
    expect: {dP_loss: 18.1083 kPa}
    tolerance: 0.001 %
