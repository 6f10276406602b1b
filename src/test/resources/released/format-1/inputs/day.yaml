house: house.yaml
date: 2025-01-15
horizon: 4 h
devices:
  battery: {type: battery, capacity: 1 kWh, initial_level: 0%, charge_power: 1 kW, charge_efficiency: 90%}
