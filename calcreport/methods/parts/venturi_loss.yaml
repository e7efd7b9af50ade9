symbols:
  loss_share: {description: Share of the differential that is lost, print_as: x_loss, unit: '%', above: 0, below: 1}
steps:
  - heading: Permanent loss
  - equation: dP_loss = loss_share*dP
    if_given: loss_share
  # Too rough a figure to size on, so it is never worked backwards.
  - equation: dP_loss = 0.20*dP
    description: Permanent loss, at the top of its usual range
    unless_given: [loss_share, dP_loss, P2]
  - use: parts.permanent_loss
assumptions:
  - A Venturi loses about 5 to 20 % of its differential. The sheet takes 20 % unless the maker's figure is given as `loss_share`.
