title: Weight of the test water
fluid: water
inputs: {P1: {from: G-1, symbol: P_t}, T: 20 °C, V: 2 m3}
symbols: {rho: Density}
steps: [m = rho*V]
