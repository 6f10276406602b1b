# The car stops by itself when full: 36 kWh x 0.30.
horizon: 8 h
grid: {buy: 0.3}
devices:
  car: {type: vehicle, capacity: 60 kWh, initial_level: 40%, charge_power: 7.4 kW, fixed_rates: true, trips: [{away: 07:00-08:00, leave_with: 100%}]}
