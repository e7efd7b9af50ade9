# A ratio times 100 is held against a per cent.
title: Recovery of a filter
number: EX-S-012
inputs: {m_out: 62 kg, m_in: 90 kg}
steps:
  - recovery = m_out/m_in*100
checks:
  - recovery >= 85 %
revisions:
  - {rev: A, date: 2026-01-12, by: Originator, description: First issue}
