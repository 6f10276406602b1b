# An illustrative house, on which the tariffs of the folder above are tried.
date: 2025-05-14
step: 15 min
devices:
  house: {type: load, power: {06:30-08:00: 1.5 kW, 17:30-18:00: 5 kW, 18:00-22:00: 1.4 kW, else: 400 W}}
  roof: {type: solar, power: {08:00-10:30: 2 kW, 10:30-15:15: 4.5 kW, 15:15-17:45: 2 kW, else: 0}}
  battery: {type: battery, capacity: 5 kWh, initial_level: 0, charge_power: 2.5 kW, discharge_power: 2.5 kW}
  car: {type: vehicle, capacity: 60 kWh, initial_level: 20%, charge_power: 11 kW, final_level: 90%}
