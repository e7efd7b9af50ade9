options:
  edge: [sharp, thick, rounded, bevelled]
steps:
  - {use: parts.edge_sharp, when: {edge: sharp}}
  - {use: parts.edge_thick, when: {edge: thick}}
  - {use: parts.edge_rounded, when: {edge: rounded}}
  - {use: parts.edge_bevelled, when: {edge: bevelled}}
