steps:
  - use: parts.jet
  - equation: lambda = 1 + 0.622*G
    reference: rennels, eq. 13.4
