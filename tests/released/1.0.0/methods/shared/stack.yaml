title: Stack of springs
version: 1
options:
  build: {choices: [stacked, single], default: stacked}
symbols:
  F: {description: Force, unit: N}
  a: {description: Stiffness factor, above: 0}
  s_0: {description: Unit stiffness, unit: N/mm}
  n: {description: Number of springs, integer: true}
  travel: {description: Whole travel, unit: mm}
steps:
  - use: spring.yaml
    as: coil
    title: Each spring
    when: {build: stacked}
    if_given: n
    unless_given: travel
    options: {ends: seated}
    repeat: max(n,2)
    share: [F]
    first:
      x_0: min(a,2)*0.5 mm
    with:
      x_0: previous.x
      s: max(a,2)*s_0*i
    show: [s, x]
  - equation: travel = coil.last.x
    when: {build: stacked}
  - equation: travel = F/(max(a,2)*s_0)
    when: {build: single}
checks:
  - travel <= max(a,2)*20 mm
figures:
  - id: travel
    each: coil
    when: {build: stacked}
    stations: [Before, After]
    panels:
      - {title: Travel, values: [x_0, x]}
find: [travel]
