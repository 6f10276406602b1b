# Of 5 kWh, 3 cancel the month's export and 2 are bought at the mean price: 3 x 0.05 + 2 x 0.30.
step: 1 h
horizon: 2 h
grid: {buy: [0.2, 0.4], sell: 0.05, netting: {per: month, net_so_far: -3 kWh}}
devices:
  house: {type: load, power: [4 kW, 1 kW]}
