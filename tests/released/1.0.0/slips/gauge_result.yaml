# A head is shown as gauge, and loses an atmosphere.
title: Pressure under a brine column
number: EX-S-003
inputs: {rho: 1180 kg/m3, h: 14 m}
steps:
  - {equation: P = rho*g_site*h, unit: barg}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
