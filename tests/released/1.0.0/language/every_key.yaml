title: Platform beam
number: EX-G-002
format: 1
tag: B-001
project: Example platform
client: Second Example Client
company: Example Structures
logo: ../images/logo.png
templates: templates
paper: letter
units: us
decimal: point
atmosphere: 95 kPa
normal_conditions: {temperature: 0 °C, pressure: 101.325 kPa}
standard_conditions: {temperature: 60 °F, pressure: 14.73 psia}
purpose: |
  Confirm that the beam carries its **working load**.

  Not covered:

  - the connections
    - their bolts
  - fatigue
inputs:
  L: {value: 5.4 m, description: Span, source: "drawing, sheet 2", uncertainty: 10 mm}
  w: {value: 11 kN/m, source: basis, uncertainty: 3 %, hold: Confirm the grating's weight}
  W_el: {value: 430 cm3, source: Example section table}
  dT: {value: 25 °C, kind: difference}
  P_jack: {value: 40 barg, kind: absolute}
  n_bolts: 4
  L_p: 82 dB
  F_n: 120 Nm3/h
  F_s: 75 scfm
find: [F, sigma]
symbols:
  L: {above: 0 m, below: 20 m, typical: [2 m, 12 m]}
  F: {description: Reaction, unit: kN, us_unit: kip, digits: 3, print_as: F_R, reference: drawing, essential: true}
  sigma:
    description: Bending stress
    unit: MPa
    us_unit: ksi
    range: [0 MPa, inf]
    if_unsolved: Give the section modulus.
  n_bolts: {integer: true, discrete: true}
  f_y: {unit: MPa, default: 275 MPa, default_reason: the example grade}
  alpha: {constant: 12e-6 1/K}
  M: {private: true}
  F_bolt: {added: true}
  L_2: {label: dB}
  dT_all: {kind: difference}
  e_T: Free thermal strain
steps:
  - heading: Loads
  - text: The load is *uniform*, and `a*b*c` stays as typed.
  - {image: ../images/beam.png, caption: The beam}
  - {image: ../images/plate.svg, caption: A washer}
  - image: ../images/beam.jpg
  - table: Load build-up
    columns: [Item, Load, Note]
    rows: [[Grating, 3 kN/m, ""], [Imposed, 8 kN/m, Example]]
  - F = w*L/2
  - equation: M = w*L^2/8
    description: Moment at midspan
    reference: drawing, note 4
    unit: kN*m
    digits: 5
    derived: true
  - {equation: sigma = M/W_el, if_given: W_el}
  - {equation: sigma = f_y/2, unless_given: W_el}
  - {equation: dT_2 = 2*dT, kind: difference}
  - dT_all = dT_2 + dT_site
  - e_T = alpha*dT_all
  - F_bolt = F/n_bolts
  - dP_jack = P_jack - 2 bara
  - L_2 = L_p + 10*log10(2)
  - F_air = F_n + F_s
checks:
  - F <= 80 kN
  - {check: sigma <= f_y, id: stress, level: fail, description: Bending, reference: drawing, if_given: W_el}
  - {check: L <= 5 m, id: span, level: warn, limit: true, message: "A span of {L} needs a deflection check."}
  - {check: F_bolt <= 5 kN, id: bolts, level: note}
  - {check: M <= 38 kN*m, id: moment}
  - {check: w > 0 kN/m, required: true}
  - {check: L <= 3 m, id: unsized, unless_given: W_el}
compare:
  F: 29.7 kN
  sigma: {value: 90 MPa, tolerance: 1 %, source: Example earlier calc EX-OLD-001, level: note}
  M: {value: 40 kN*m, tolerance: 0.5 kN*m}
assumptions:
  - The beam is simply supported.
  - {text: The top flange is restrained., hold: Confirm on site, reference: survey}
references:
  drawing: Example drawing EX-DR-001, rev C
accept:
  moment: The load is temporary, and the beam is propped while it acts.
  hold: The open points cannot change the section.
conclusion: The beam is adequate *while propped*.
revisions:
  - {rev: "00", date: 2026-01-05, by: Originator, description: For comment}
  - {rev: 01, date: 2026-01-12, by: Originator, checked: Checker, approved: Approver, description: For use}
