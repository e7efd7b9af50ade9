title: Oil transfer line orifice
number: CAL-P-0102
project: Tank farm
company: Example Engineering
tag: FO-210
purpose: Find the differential across FO-210, and what its permanent loss costs at the pump.
units: us
method: orifice.incompressible
inputs:
  Q: {value: 500 gpm, source: basis}
  D: 6 in
  d: 3 in
  rho: {value: 55 lb/ft3, source: basis}
  mu: {value: 12 cP, hold: Confirm the viscosity at the winter temperature}
  Cd: 0.65
  eta: {value: 72 %, description: Pump efficiency, source: pump}
find: [dP, dP_loss, W_shaft]
steps:
  - heading: Cost of the loss
  - text: The pump makes up the whole permanent loss.
  - equation: W_shaft = W_h/eta
    description: Extra shaft power
    unit: hp
  - equation: E_year = W_shaft*8000 h
    description: Yearly energy
    unit: MWh
    reference: basis
checks:
  - check: dP_loss <= 6 psi
    description: Loss within the pump's spare head
    reference: pump
references:
  basis: Design basis DB-002, rev 1
  pump: Pump datasheet DS-P-210, rev 0
conclusion: The loss is within the pump's spare head. The viscosity remains to be confirmed.
revisions:
  - {rev: A, date: 2026-12-01, by: Originator, description: First issue}
