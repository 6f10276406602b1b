# The second bracket is filled and the third avoided: 5 x 0.1 + 3 x 0.3 + (20 - 12).
step: 1 h
horizon: 2 h
grid:
  buy: [0.1, 0.3]
  demand_charge:
    peak_so_far: 1.5 kW
    steps: [{up_to: 2 kW, amount: 12}, {up_to: 5 kW, amount: 20}, {amount: 30}]
devices:
  car: {type: vehicle, capacity: 8 kWh, initial_level: 0, charge_power: 11 kW, final_level: 100%}
