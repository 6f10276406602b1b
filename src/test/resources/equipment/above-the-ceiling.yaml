# The house uses the excess by itself.
step: 1 h
horizon: 4 h
grid: {buy: 0.3, sell: -0.05}
devices:
  house: {type: load, power: 500 W}
  battery: {type: battery, capacity: 20 kWh, initial_level: 95%, max_level: 80%, charge_power: 5 kW}
