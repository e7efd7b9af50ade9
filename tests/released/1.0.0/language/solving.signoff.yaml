# Written by `calcreport sign`. Keep it with the spec. An edit by hand voids its sign-offs.
format: 1
versions:
- revision: ''
  fingerprint: 7063387f297ac68baecab5106a95045f836cccc2078302d072ce5f45e5b77f63
  status: pass
  results:
    h: 619.1 mm
    f: '0.01996'
    x: '2.429'
  sign_offs:
  - role: prepared
    name: Originator
    date: '2026-12-21'
    checksum: 6ad6ae532c42421395db656220cc3e58fef876cf6f89f876c0254f90af705391
  parts:
    spec: 9c4237e0e0380d83c77c43b435579ef9bbf665c99377899769c915bd6d1969ad
  program: calcreport 1.0.0
  methods: {}
  values:
    A: 0.775 m2
    h: 0.619065861009 m
    f: '0.0199607242498'
    x: '2.42857142857'
    y: '4.28571428571'
    q: 470.4 Pa
