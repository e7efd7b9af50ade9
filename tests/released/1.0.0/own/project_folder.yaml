title: Springs, by a method in the project's folders
number: EX-M-003
method: stack
inputs: {F: 600 N, a: 2.5, s_0: 18 N/mm, n: 3}
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
