# A made-up home on a cool day in March, from noon to noon. It has every device; each row of homes.csv
# sizes some and removes the others. No input is from a study.
currency: EUR
date: 2025-03-12
start: "12:00"
step: 15 min

grid:
  buy:
    each_day: [0.22, 0.20, 0.19, 0.18, 0.19, 0.22, 0.30, 0.38, 0.36, 0.30, 0.26, 0.23,
               0.21, 0.21, 0.23, 0.28, 0.36, 0.46, 0.48, 0.42, 0.35, 0.30, 0.26, 0.23]
  sell: 0.08
  import_limit: 17 kW

devices:
  household:
    type: load
    power: {06:30-08:30: 700 W, 17:00-22:00: 900 W, else: 250 W, scale: 1}
  roof:
    type: solar
    peak_power: 5 kW
    irradiance:
      unit: W/m2
      each_day: [0, 0, 0, 0, 0, 0, 0, 40, 140, 270, 380, 450, 450, 380, 270, 140, 40, 0, 0, 0, 0, 0, 0, 0]
  battery:
    type: battery
    capacity: 10 kWh
    min_level: 10%
    initial_level: 30%
    charge_power: 4 kW
    charge_efficiency: 95%
    discharge_efficiency: 95%
    wear_cost: 0.03
  car:
    type: vehicle
    capacity: 60 kWh
    initial_level: 60%
    charge_power: 7.4 kW
    charge_efficiency: 92%
    trips: [{away: 12:00-18:00, energy: 10 kWh}]
  heating:
    type: room
    heat_loss: 150 W/K
    heat_capacity: 6 kWh/K
    outdoor_temperature: {unit: °C, each_day: [3, 1, 2, 6, 9, 9, 6, 4]}
    heating: {power: 2 kW, cop: 3.5}
    initial_temperature: 20.5 °C
    min_temperature: 20 °C
    max_temperature: 22 °C
  washer:
    type: controllable
    modes: {cotton: {phases: [{power: 2 kW, for: 30 min}, {power: 300 W, for: 1 h}]}}
    runs: [{window: 12:00-22:00}]
  dishwasher:
    type: controllable
    modes: {eco: {power: 1.1 kW, for: 1 h}}
    runs: [{window: 20:00-07:00}]
