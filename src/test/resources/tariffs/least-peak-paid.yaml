# The month has been billed its least peak, so 2.5 kW are free in the cheap hours: 5 x 0.1 + 1 x 0.2.
step: 1 h
horizon: 3 h
grid: {buy: [0.1, 0.1, 0.2], demand_charge: {price: 4, least_peak: 2.5 kW, peak_so_far: 1 kW}}
devices:
  car: {type: vehicle, capacity: 6 kWh, initial_level: 0, charge_power: 11 kW, final_level: 100%}
