# What stays the same from day to day. The figures are typical ones: put in your own.
currency: EUR
prefer: simple # of equally cheap plans, the one that is easiest to enter

grid:
  buy: # per kWh; for spot prices, use {file: prices.csv}
    00:00-06:00: 0.16
    12:00-15:00: 0.20
    17:00-21:00: 0.42
    else: 0.30
  import_limit: 11 kW

devices:
  household: # everything that is not planned
    type: load
    power:
      06:30-08:30: 900 W
      17:00-22:00: 1.4 kW
      else: 300 W

  home:
    type: room
    heat_loss: 160 W/K # `hems fit` finds such figures from a log
    heat_capacity: 3 kWh/K
    floor: {heat_capacity: 4 kWh/K, conductance: 1100 W/K}
    gains: 400 W # people and appliances
    solar_area: 5 m2
    heating:
      power: 2.2 kW # electrical
      cop_curve: # from the heat pump's data sheet
        - {at: -7 °C, cop: 2.8}
        - {at: 2 °C, cop: 3.7}
        - {at: 7 °C, cop: 4.5}
    min_temperature: {06:00-22:00: 20 °C, else: 19 °C}
    max_temperature: 22.5 °C

  hot-water:
    type: water-heater
    volume: 250 L
    standby_loss: 70 W
    heating: {power: 900 W, cop: 2.8}
    hot_water: {06:30-07:30: 80 L/h, 19:00-21:00: 45 L/h, else: 1 L/h} # at 40 °C
    min_temperature: 45 °C
    max_temperature: 58 °C
