symbols:
  w: {description: Term of the loss ratio, private: true}
steps:
  - equation: w = sqrt(1 - beta^4*(1 - Cd^2))
    reference: iso5167-2, 5.4.1
  - equation: dP_loss = dP*(w - Cd*beta^2)/(w + Cd*beta^2)
    reference: iso5167-2, 5.4.1
  - use: parts.permanent_loss
references:
  iso5167-2: ISO 5167-2:2022, on orifice plates
