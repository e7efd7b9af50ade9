# The datasheet for purchasing. It states the temperature and the thickness even where no equation needs them.
symbols:
  T: {description: Temperature, unit: °C, us_unit: °F, kind: absolute, above: 0 K, typical: [-50 °C, 400 °C]}
steps:
  - {use: parts.plate_strength, only: thickness}
datasheet:
  title: Datasheet for purchasing
  groups:
    - heading: Item
      rows:
        - {label: Tag, entry: tag}
        - {label: Service, entry: service}
        - {label: Line, entry: line}
        - {label: Device, entry: method}
        - {entry: options}
    - heading: Process conditions
      rows:
        - {label: Fluid, entry: fluid}
        - Q
        - qm
        - Q_std
        - flow_margin
        - P1
        - P2
        - dP
        - dP_loss
        - {label: Temperature, symbol: T, entry: temperature}
        - rho
        - mu
        - Pv
        - M
        - Z
        - k
    - heading: Dimensions
      rows:
        - D
        - D_20
        - N
        - d
        - d_20
        - n_holes
        - d_hole
        - d_machined
        - beta
        - {label: Bore, symbol: stage.d}
        - {label: Bore to machine, symbol: stage.d_machined}
        - r
        - l
        - psi
        - {label: Thickness, symbol: t, entry: thickness}
        - t_min
        - L_plates
        - L_up
        - L_down
    - heading: Construction
      rows:
        - {label: Material, entry: material}
        - {label: Flange rating, entry: flange_rating}
        - {label: Flange facing, entry: facing}
