format: 1
title: Calcs signed with release 1.0.0
number: EX-REG-001
project: Example plant
client: Example Client
company: Example Engineering
logo: images/logo.svg
templates: templates
paper: a4
units: si
decimal: point
atmosphere: 101.3 kPa
normal_conditions: {temperature: 0 °C, pressure: 100 kPa}
standard_conditions: {temperature: 20 °C, pressure: 101.325 kPa}
method_folders: [methods/shared]
allowed_signers: allowed_signers
inputs:
  g_site: 9807 mm/s2
  rho_site: {value: 997 kg/m3, description: Density of site water, source: basis, uncertainty: 2 kg/m3}
  dT_site: {value: 12 K, kind: difference}
  V_wind: {value: 31 m/s, hold: Confirm against the site survey}
references:
  basis: Example design basis EX-DB-001, rev 1
  survey: Example site survey EX-SV-001, rev 0
