title: Bolt group of a motor bracket
number: CAL-M-0301
project: Access platform
company: Example Engineering
purpose: Check the bolts of a bracket under an eccentric load in their own plane, by the elastic method.
tables:
  sizes:
    description: Coarse threads
    reference: bolts
    columns: [size, "A_s [mm2]"]
    rows: [[M12, 84.3], [M16, 157], [M20, 245], [M24, 353]]
  group:
    description: Bolt positions, from the lower left bolt
    reference: drawing
    columns: [bolt, "x [mm]", "y [mm]"]
    rows: [[A, 0, 0], [B, 100, 0], [C, 0, 80], [D, 100, 80], [E, 0, 160], [F, 100, 160]]
inputs:
  size: {row: M20, of: sizes, description: Bolt size}
  P: {value: 60 kN, description: Downward load, source: basis}
  x_P: {value: 250 mm, description: Line of the load, source: drawing}
  tau_allow: {value: 240 MPa, description: Allowable shear stress, source: basis}
  slotted: {value: no, description: The holes are slotted, source: drawing}
symbols:
  size.A_s: Stress area of one bolt
find: [F_max, u]
steps:
  - heading: The group
  - {equation: n = count(group), description: Number of bolts}
  - {equation: x_c = mean(group.x), description: Centroid}
  - {equation: y_c = mean(group.y), description: Centroid}
  - {equation: J = sum((group.x - x_c)^2 + (group.y - y_c)^2), description: Sum of the squared radii}
  - {equation: M = P*(x_P - x_c), description: Moment about the centroid, unit: kN*m}
  - heading: Resistance of one bolt
  - if: slotted
    then:
      - {equation: F_R = 0.6*tau_allow*size.A_s, description: Resistance in a slot, reference: basis}
    else:
      - {equation: F_R = tau_allow*size.A_s, description: Resistance in a round hole, reference: basis}
  - heading: Force on each bolt
  - each: group
    steps:
      - {equation: F_x = M*(y - y_c)/J, description: Force to the right}
      - {equation: F_y = P/n + M*(x - x_c)/J, description: Downward force}
      - equation: F = hypot(F_x, F_y)
        description: Resultant
    checks:
      - {check: F <= F_R, id: shear, description: Bolt shear, reference: basis}
  - {equation: F_max = max(group.F), description: Greatest bolt force}
  - {equation: u = F_max/F_R, description: Utilisation}
  - {equation: P_sum = sum(group.F_y), description: The downward forces add up to the load}
assumptions:
  - The plate is rigid, and each bolt's force is in proportion to its distance from the centroid.
  - The threads are in the shear plane.
references:
  basis: Mechanical design basis DB-004, rev 0
  drawing: Bracket drawing M-310, rev A
  bolts: Supplier's bolt table
conclusion: Six M20 bolts are adequate.
revisions:
  - {rev: A, date: 2026-12-14, by: Originator, description: First issue}
