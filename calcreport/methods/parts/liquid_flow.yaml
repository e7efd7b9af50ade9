# What is assumed of a liquid's flow, and its loss as a head and as a power.
steps:
  - group: steady
    assumptions:
      - The flow is steady and of one phase, and the density is constant.
      - The pipe is straight, level and full, and the flow has settled before it reaches the restriction.

  - group: head_and_power
    symbols:
      g: {description: Standard gravity, unit: m/s2, constant: 9.80665 m/s2, added: true}
      dH: {description: Head loss, unit: m, us_unit: ft}
      W_h: {description: Hydraulic power lost, unit: W, us_unit: hp}
    steps:
      - dH = dP_loss/(rho*g)
      - W_h = dP_loss*Q
