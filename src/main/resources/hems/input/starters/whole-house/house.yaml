# What stays the same from day to day. The figures are typical ones: put in your own.
currency: EUR
prefer: simple # of equally cheap plans, the one that is easiest to enter

grid:
  buy: # per kWh; for spot prices, use {file: prices.csv}
    00:00-06:00: 0.16
    17:00-21:00: 0.42
    else: 0.30
  sell: 0.08
  import_limit: 17 kW # the main fuse: 25 A at 230 V on three phases

devices:
  household: # everything that is not planned; or use your meter's export: {file: meter.csv}
    type: load
    power:
      06:30-08:30: 900 W
      17:00-22:00: 1.4 kW
      else: 300 W

  roof:
    type: solar # its power changes daily, so it stands in scenario.yaml

  battery:
    type: battery
    control: adaptive # it follows the meter, so it copes when the day turns out otherwise
    capacity: 10 kWh
    min_level: 10%
    charge_power: 5 kW
    charge_efficiency: 95%
    discharge_efficiency: 95%
    wear_cost: 0.03 # per kWh discharged; it stops cycling for tiny gains

  car:
    type: vehicle
    capacity: 60 kWh
    min_level: 20%
    charge_power: 7.4 kW
    min_charge_power: 1.4 kW # a charger gives at least 6 A, or nothing
    charge_efficiency: 90%

  home:
    type: room
    heat_loss: 160 W/K # `hems fit` finds such figures from a log
    heat_capacity: 7 kWh/K
    gains: 400 W # people and appliances
    solar_area: 5 m2
    heating: {power: 2.2 kW, cop: 3.7} # the heat pump; its power is electrical
    min_temperature: {06:00-22:00: 20 °C, else: 19 °C}
    max_temperature: 22 °C

  hot-water:
    type: water-heater
    volume: 250 L
    standby_loss: 70 W
    heating: {power: 900 W, cop: 2.8}
    hot_water: {06:30-07:30: 80 L/h, 19:00-21:00: 45 L/h, else: 1 L/h} # at 40 °C
    min_temperature: 45 °C
    max_temperature: 58 °C
