# The house of Shirazi, Zakariazadeh and Jadid (2015), on the grid and a gas boiler alone.
#
# Published: the 15 appliances with their windows (Table 1), the four bands and the ground
# temperatures (Table 2), the half-hour step, and export at the buy price (equation 66).
# Reconstructed, as round typical values: all else. The paper's text gives no price, weather, plant
# size, thermal parameter, lighting need or start probability.
step: 30 min
currency: USD

gas: {price: 0.027}

devices:
  dishwasher: {type: controllable, modes: {usual: {power: 1 kW, for: 2 h}}, runs: [{window: 02:00-14:00}]}
  washer: {type: controllable, modes: {usual: {power: 1 kW, for: 90 min}}, runs: [{window: 02:00-14:00}]}
  dryer: {type: controllable, modes: {usual: {power: 2.5 kW, for: 1 h}}, runs: [{window: 02:00-14:00}]}
  stove: {type: controllable, modes: {usual: {power: 3 kW, for: 30 min}}, runs: [{window: 01:00-13:00}]}
  oven: {type: controllable, modes: {usual: {power: 5 kW, for: 30 min}}, runs: [{window: 01:00-13:00}]}
  microwave: {type: controllable, modes: {usual: {power: 1.7 kW, for: 30 min}}, runs: [{window: 01:00-13:00}]}
  laptop: {type: controllable, modes: {usual: {power: 0.1 kW, for: 2 h}}, runs: [{window: 04:00-15:00}]}
  computer: {type: controllable, modes: {usual: {power: 0.3 kW, for: 3 h}}, runs: [{window: 04:00-15:00}]}
  vacuum: {type: controllable, modes: {usual: {power: 1.2 kW, for: 30 min}}, runs: [{window: 02:00-16:00}]}
  car: {type: controllable, modes: {usual: {power: 3.5 kW, for: 3 h}}, runs: [{window: 16:00-24:00}]}
  sensors: {type: load, power: 10 W}
  coffee: {type: controllable, modes: {usual: {power: 0.8 kW, for: 30 min}}, runs: [{window: 01:00-13:00}]}
  television: {type: controllable, modes: {usual: {power: 0.6 kW, for: 90 min}}, runs: [{window: 04:00-15:00}]}
  radio: {type: controllable, modes: {usual: {power: 0.2 kW, for: 1 h}}, runs: [{window: 04:00-15:00}]}
  other: {type: controllable, modes: {usual: {power: 1 kW, for: 1 h}}, runs: [{window: 07:00-15:00}]}

  fridge:
    type: fridge
    cooling: {power: 150 W, control: on-off}
    coefficients: {per: 30 min, alpha: 3.5, gamma: 1.1}
    initial_temperature: 5 °C
    min_temperature: 2 °C
    max_temperature: 8 °C
  freezer:
    type: freezer
    cooling: {power: 200 W, control: on-off}
    coefficients: {per: 30 min, alpha: 4.5, gamma: 1.6}
    initial_temperature: -15 °C
    min_temperature: -20 °C
    max_temperature: -10 °C

  room:
    type: room
    heat_loss: 120 W/K
    heat_capacity: 4 kWh/K
    gains: 300 W
    solar_area: 2 m2
    heating: {power: 8 kW, source: heat-circuit}
    cooling: {power: 1.5 kW, cop: 3}
    initial_temperature: 20 °C
    min_temperature: 17 °C
    max_temperature: 23 °C
  hot-water:
    type: water-heater
    volume: 200 L
    standby_loss: 70 W
    heating: {power: 5 kW, source: heat-circuit}
    hot_water: {06:00-09:00: 25 L/h, 09:00-18:00: 8 L/h, 18:00-22:00: 20 L/h, else: 2 L/h}
    hot_water_temperature: 48 °C
    initial_temperature: 53 °C
    min_temperature: 48 °C
    max_temperature: 58 °C

  lights:
    type: lighting
    extra_light: 100%
    zones:
      living:
        power: 400 W
        dimmed: true
        required: {06:00-23:00: 200 lx, else: 20 lx}

  boiler: {type: boiler, power: 15 kW, efficiency: 85%, upkeep_cost: 0.002}
