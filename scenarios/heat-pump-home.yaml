# A made-up modern home on a winter day: floor heating and a tank on heat pumps, solar panels, a
# battery, and hourly prices. No input is from a study.
currency: EUR

grid:
  buy: [0.22, 0.20, 0.19, 0.18, 0.19, 0.22, 0.30, 0.38, 0.36, 0.30, 0.26, 0.23,
        0.21, 0.21, 0.23, 0.28, 0.36, 0.46, 0.48, 0.42, 0.35, 0.30, 0.26, 0.23]
  sell: 0.08
  import_limit: 9 kW

devices:
  household:
    type: load
    power: {06:30-08:30: 900 W, 17:00-22:00: 1.4 kW, else: 300 W}
  roof:
    type: solar
    peak_power: 6 kW
    irradiance: &sun
      unit: W/m2
      each_day: [0, 0, 0, 0, 0, 0, 0, 0, 60, 200, 340, 430, 430, 340, 200, 60, 0, 0, 0, 0, 0, 0, 0, 0]
  battery:
    type: battery
    capacity: 8 kWh
    min_level: 10%
    initial_level: 10%
    charge_power: 3.5 kW
    charge_efficiency: 95%
    discharge_efficiency: 95%
    wear_cost: 0.03

  home:
    type: room
    surfaces:
      walls: {area: 160 m2, u_value: 0.25 W/m2K}
      roof: {area: 80 m2, u_value: 0.18 W/m2K}
      ground: {area: 70 m2, u_value: 0.25 W/m2K}
      windows: {area: 28 m2, u_value: 1.1 W/m2K}
    volume: 350 m3
    heat_capacity: 3 kWh/K
    floor: {heat_capacity: 4 kWh/K, conductance: 1100 W/K, solar_share: 30%}
    outdoor_temperature: &outdoor {unit: °C, each_day: [-1, -3, -2, 2, 5, 4, 1, 0]}
    irradiance: *sun
    solar_area: 4 m2
    occupants: {08:00-16:00: 1, else: 4}
    heating:
      power: 2.2 kW
      cop_curve: [{at: -7 °C, cop: 2.8}, {at: 2 °C, cop: 3.7}, {at: 7 °C, cop: 4.5}]
    initial_temperature: 20.5 °C
    min_temperature: {06:00-22:00: 20 °C, else: 19 °C}
    max_temperature: 22.5 °C

  hot-water:
    type: water-heater
    volume: 250 L
    standby_loss: 70 W
    heating:
      power: 900 W
      outdoor_temperature: *outdoor
      cop_curve: [{at: -7 °C, cop: 2}, {at: 7 °C, cop: 3}]
    hot_water: {06:30-07:30: 80 L/h, 19:00-21:00: 45 L/h, else: 1 L/h}
    initial_temperature: 50 °C
    min_temperature: 45 °C
    max_temperature: 58 °C

  washer:
    type: controllable
    modes: {cotton: {power: 500 W, for: 2 h}}
    runs: [{window: 07:00-20:00}]
  dryer:
    type: controllable
    modes: {cupboard: {power: 800 W, for: 2 h}}
    runs: [{window: 07:00-22:00}]
    after: washer
    max_gap: 2 h
