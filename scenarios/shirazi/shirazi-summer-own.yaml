# Shirazi, Zakariazadeh and Jadid (2015): summer, with wind, sun, a CHP unit and two stores.
# The kinds of plant are published, and the CHP curve's four pieces. Every number here is
# reconstructed.
house: houses/summer.yaml

devices:
  panels:
    type: solar
    area: 10 m2
    efficiency: 15%
    temperature_coefficient: 0.5%
    wear_cost: 0.005
    irradiance:
      unit: W/m2
      each_day: [0, 0, 0, 0, 0, 40, 170, 340, 520, 680, 800, 860, 860, 800, 680, 520, 340, 170, 40, 0, 0, 0, 0, 0]
    panel_temperature: # the paper takes that of the air
      unit: °C
      each_day: [20, 19, 18.5, 18, 18, 18.5, 20, 22, 24, 26, 28, 29.5, 31, 32, 32, 31.5, 30.5, 29, 27, 25, 23.5, 22.5, 21.5, 20.5]
  turbine:
    type: wind
    area: 5 m2
    efficiency: 35%
    wear_cost: 0.005
    speed: {unit: m/s, each_day: [3.5, 3, 3.5, 4.5, 5.5, 6, 5, 4]}
  chp:
    type: chp
    outputs:
      - {power: 0.4 kW, electrical_efficiency: 20%, heat_efficiency: 58%}
      - {power: 0.6 kW, electrical_efficiency: 24%, heat_efficiency: 57%}
      - {power: 0.8 kW, electrical_efficiency: 27%, heat_efficiency: 56%}
      - {power: 1.0 kW, electrical_efficiency: 29%, heat_efficiency: 55%}
      - {power: 1.2 kW, electrical_efficiency: 30%, heat_efficiency: 55%}
    ramp_time: 30 min
    upkeep_cost: 0.01
  battery:
    type: battery
    capacity: 4 kWh
    initial_level: 50%
    charge_power: 1.5 kW
    charge_efficiency: 95%
    discharge_efficiency: 95%
    self_discharge: 1%/day
    wear_cost: 0.005
  heat-store:
    type: heat-store
    capacity: 6 kWh
    initial_level: 50%
    charge_power: 3 kW
    efficiency: 98%
    self_discharge: 0.5%/h
    upkeep_cost: 0.001
