assumptions:
  - The flow is steady and of one phase, and the density is constant.
  - The pipe is straight, level and full, and the flow has settled before it reaches the restriction.
