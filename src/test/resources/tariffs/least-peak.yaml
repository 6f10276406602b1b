# 2 kW for three hours is billed as 2.5 kW: 6 x 0.1 + 2.5 x 4.
step: 1 h
horizon: 3 h
grid: {buy: 0.1, demand_charge: {price: 4, least_peak: 2.5 kW}}
devices:
  car: {type: vehicle, capacity: 6 kWh, initial_level: 0, charge_power: 11 kW, final_level: 100%}
