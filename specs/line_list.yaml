title: Pressure loss in the cooling water lines
number: CAL-P-0150
project: Cooling water upgrade
company: Example Engineering
purpose: Check the velocity and the loss in the header, which is worked in full, and in each branch of the line list.
method: pipe.friction
inputs:
  Q: 150 m3/h
  D: NPS 6 Sch 40
  L: 120 m
  K_sum: 3
  e: {value: 0.045 mm, source: basis}
  rho: 998.2 kg/m3
  mu: 1.002 cP
cases: line_list.csv
checks:
  - {check: 1 m/s <= V <= 3 m/s, id: velocity, level: warn, description: Velocity, reference: basis}
  - {check: dP_loss <= 1 bar, id: loss, description: Pressure loss, reference: basis}
references:
  basis: Design basis DB-001, rev 2, section 5
conclusion: Every line is within the limits of velocity and loss.
revisions:
  - {rev: A, date: 2026-12-01, by: Originator, description: First issue}
