title: Duct, by a method built on library parts
number: EX-M-004
method_folders: [../methods/local]
method: duct
inputs: {Q: 22 m3/h, D: 65 mm, rho: 996 kg/m3, mu: 0.85 cP}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
