sweeps:
  - id: bore
    vary: d
    from: 0.8*d
    to: min(1.3*d, (d + D)/2)
    fix: qm
    solve: [dP, dP_loss, P2, beta, A_o, V_o, d_20]
    show: [dP, dP_loss]
