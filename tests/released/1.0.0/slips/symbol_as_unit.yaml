# 2d is read as two days.
title: Edge distance
number: EX-S-015
inputs: {d: 16 mm, e: 2d}
steps:
  - ratio = e/d
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
