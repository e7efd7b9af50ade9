title: Sub-calculations in a spec, on top of a method
number: EX-M-005
method: stack
options: {build: single}
inputs: {F: 400 N, a: 1.5, s_0: 18 N/mm}
steps:
  - {heading: A second stack}
  - {text: It carries half as much again.}
  - use: ../methods/shared/spring.yaml
    as: extra
    if_given: F
    unless_given: n
    options: {ends: free}
    repeat: 2
    first:
      x_0: max(travel,2 mm)
    with:
      x_0: previous.x
      F: 1.5*F
      s: max(a,2)*s_0
  - {equation: x_all = extra.last.x}
checks:
  - {check: x_all <= 60 mm}
assumptions:
  - {text: The springs do not close up.}
sweeps:
  - {vary: F, from: 100 N, to: 500 N, points: 3, show: x_all}
figures:
  - id: travel_bar
    shapes:
      - {shape: line, points: [[0*x_all, 0*x_all], [x_all, x_all]]}
find: x_all
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
