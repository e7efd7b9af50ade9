symbols:
  G: {description: Term of the jet velocity ratio, private: true}
  lambda: Jet velocity ratio
steps:
  - equation: G = 1 - 0.215*beta^2 - 0.785*beta^5
    reference: rennels
references:
  rennels: >-
    Rennels and Hudson, Pipe Flow: A Practical and Comprehensive Guide, Wiley, 2012, chapter 13
