# A section through the plate. It holds no working.
options:
  edge: {choices: [sharp, thick, rounded, bevelled], default: sharp}
figures:
  - id: sketch
    caption: Section through the plate. What is dimensioned is to scale.
    shapes:
      - {shape: centre, points: [[-0.95*D, 0*D], [0.95*D, 0*D]]}
      - {shape: line, mirror: true, points: [[-0.85*D, D/2], [0.85*D, D/2]]}
      - {shape: dimension, symbol: D, points: [[-0.7*D, -D/2], [-0.7*D, D/2]]}
      - {shape: arrow, text: Flow, points: [[-0.55*D, -0.3*D], [-0.25*D, -0.3*D]]}
      - shape: solid
        when: {edge: sharp}
        mirror: true
        points:
          - [0*D, d/2]
          - [-0.035*D, d/2]
          - [-0.035*D, 0.62*D]
          - [0*D, 0.62*D]
      - shape: solid
        when: {edge: thick}
        unless_given: t
        mirror: true
        points:
          - [0*D, d/2]
          - [-0.2*D, d/2]
          - [-0.2*D, 0.62*D]
          - [0*D, 0.62*D]
      - shape: solid
        when: {edge: thick}
        if_given: t
        mirror: true
        points:
          - [0*D, d/2]
          - [t, d/2]
          - [t, 0.62*D]
          - [0*D, 0.62*D]
      - shape: dimension
        when: {edge: thick}
        if_given: t
        symbol: t
        points: [[0*D, 0.72*D], [t, 0.72*D], [0*D, 0.62*D], [t, 0.62*D]]
      - shape: solid
        when: {edge: rounded}
        mirror: true
        points:
          - [0*D, d/2]
          - [-0.259*r, d/2 + 0.034*r]
          - [-0.5*r, d/2 + 0.134*r]
          - [-0.707*r, d/2 + 0.293*r]
          - [-0.866*r, d/2 + 0.5*r]
          - [-0.966*r, d/2 + 0.741*r]
          - [-r, d/2 + r]
          - [-r, 0.62*D]
          - [0*D, 0.62*D]
      - shape: arrow
        when: {edge: rounded}
        symbol: r
        points: [[-r - 0.12*D, d/2 - 0.1*D], [-0.707*r, d/2 + 0.293*r]]
      - shape: solid
        when: {edge: bevelled}
        mirror: true
        points:
          - [0*D, d/2]
          - [-l, 'min(d/2 + l*tan(psi), D/2)']
          - [-l, 0.62*D]
          - [0*D, 0.62*D]
      - shape: dimension
        when: {edge: bevelled}
        symbol: l
        points: [[-l, 0.72*D], [0*D, 0.72*D], [-l, 0.62*D], [0*D, 0.62*D]]
      - {shape: hidden, when: {edge: bevelled}, points: [[0*D, d/2], [-l - 0.3*D, d/2]]}
      - shape: label
        when: {edge: bevelled}
        symbol: psi
        points: [[-l - 0.17*D, d/2 + 0.06*D]]
      - shape: dimension
        when: {edge: thick}
        if_given: t
        symbol: d
        points: [[t + 0.2*D, -d/2], [t + 0.2*D, d/2], [t, -d/2], [t, d/2]]
      - shape: dimension
        when: {edge: thick}
        unless_given: t
        symbol: d
        points: [[0.2*D, -d/2], [0.2*D, d/2], [0*D, -d/2], [0*D, d/2]]
      - shape: dimension
        when: {edge: [sharp, rounded, bevelled]}
        symbol: d
        points: [[0.2*D, -d/2], [0.2*D, d/2], [0*D, -d/2], [0*D, d/2]]
      - shape: label
        if_given: n_holes
        symbol: n_holes
        text: "Drawn as one equivalent bore:"
        points: [[0*D, -0.72*D]]
