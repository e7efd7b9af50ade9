format: 1
name: beam
title: Beam under a uniform load
version: 2
changes:
  2: Adds the cantilever.
description: The greatest deflection of an *elastic* beam.
usage: Give all but one of the load, the span, the section and the deflection.
decimal: point
atmosphere: 100 kPa
normal_conditions: {temperature: 0 °C, pressure: 101.325 kPa}
standard_conditions: {temperature: 15 °C, pressure: 101.325 kPa}
options:
  support:
    description: How the beam is held
    default: simple
    choices: {simple: Pinned at both ends, cantilever: Fixed at one end}
  finish: {choices: [bare, plastered], default: bare}
symbols:
  w: {description: Uniform load, unit: kN/m, above: 0, typical: [1 kN/m, 50 kN/m]}
  L: {description: Span, unit: m, us_unit: ft, above: 0, below: 30 m}
  E: {description: Elastic modulus, unit: GPa, above: 0, reference: note}
  I: {description: Second moment of area, unit: cm4, range: [0 cm4, .inf], discrete: true}
  delta: {description: Greatest deflection, unit: mm, digits: 3, print_as: delta_max, essential: true, if_unsolved: Give the section.}
  c: {private: true}
  g: {constant: 9.80665 m/s2, added: true}
  n: {description: Beams side by side, integer: true, default: 1, default_reason: one beam alone}
  dT: {description: Rise in temperature, unit: K, kind: difference}
  ratio: {description: Span over deflection, label: to 1}
defaults:
  E: {value: 205 GPa, reason: usual for steel}
  dT: 20 K
essential: [ratio]
tables:
  limits:
    description: Example limits
    reference: note, table 1
    columns: ["L [m]", least]
    rows: [[0, 180], [4, 200], [30, 250]]
steps:
  - heading: Deflection
  - {heading: Cantilever, when: {support: cantilever}}
  - {text: The fixed end does not turn., when: {support: cantilever}}
  - {image: ../images/plate.svg, caption: The section}
  - table: Coefficients
    columns: [Support, Coefficient]
    rows: [[Simple, 5/384], [Cantilever, 1/8]]
  - {equation: c = 5/384, when: {support: simple}}
  - {equation: c = 1/8, when: {support: cantilever}}
  - equation: delta = c*w*L^4/(n*E*I)
    description: Greatest deflection
    reference: note, section 2
    unit: mm
    digits: 3
  - {equation: ratio = L/delta, derived: true}
  - {equation: m = w*L/g, if_given: w, unless_given: delta}
  - {equation: dT_mean = dT/2, kind: difference}
  - least = lookup_down(limits.least, L)
checks:
  - check: delta <= L/50
    id: small_deflection
    level: warn
    limit: true
    description: Small deflection
    reference: note
    message: A deflection of {delta} is too large for this theory.
  - {check: ratio >= least, id: stiffness, if_given: I, unless_given: delta}
  - {check: ratio >= 360, id: plaster, level: note, when: {finish: plastered}}
  - {check: n >= 1, required: true}
assumptions:
  - The beam is elastic.
  - {text: The wall is rigid., when: {support: cantilever}, reference: note, hold: Confirm the wall}
references:
  note: Example design note EX-TN-010
find: [delta]
sweeps:
  - {id: span, vary: L, from: L/2, to: L, points: 3, scale: linear, show: [delta], when: {support: cantilever}}
  - {id: load, vary: w, from: w/2, to: 2*w, points: 3, fix: delta, solve: I, show: [I], when: {support: cantilever}}
figures:
  - id: sketch
    caption: The beam.
    when: {support: cantilever}
    shapes:
      - {shape: outline, points: [[0*L, 0*L], [L, 0*L], [L, L/10], [0*L, L/10]]}
      - {shape: solid, mirror: true, points: [[0*L, L/10], [L/20, L/10], [L/20, L/5]]}
      - {shape: line, points: [[0*L, -L/20], [L, -L/20]], if_given: L}
      - {shape: hidden, points: [[0*L, L/20], [L, L/20]], unless_given: delta}
      - {shape: centre, points: [[L/2, -L/5], [L/2, L/5]]}
      - {shape: arrow, text: Load, points: [[L/3, L/3], [L/3, L/10]]}
      - {shape: dimension, symbol: L, points: [[0*L, -L/4], [L, -L/4]]}
      - {shape: label, text: Beam, points: [[0.8*L, L/4]], when: {finish: plastered}}
  - id: sag
    caption: Deflection along the beam.
    when: {support: cantilever}
    stations: [Root, Tip]
    panels:
      - {title: Deflection, values: [0*delta, delta], limits: delta, if_given: w, unless_given: delta}
datasheet:
  title: Beam datasheet
  groups:
    - heading: Item
      rows:
        - {label: Tag, entry: tag}
        - {label: Material, entry: material}
        - L
        - {label: Tip deflection, symbol: delta, when: {support: cantilever}}
examples:
  - title: A 2 m cantilever
    evidence: computed
    source: Separate arithmetic
    options: {support: cantilever}
    inputs:
      w: {value: 2 kN/m, description: Load, source: note, uncertainty: 1 %, hold: Example only}
      L: 2 m
      E: 200 GPa
      I: 1000 cm4
      dT: {value: 10 K, kind: difference}
    find: [delta]
    expect: {delta: 2 mm}
    tolerance: 0.001 %
