# What stays the same from day to day. The figures are typical ones: put in your own.
currency: EUR
prefer: simple # of equally cheap plans, the one that is easiest to enter

grid:
  buy: # per kWh; for spot prices, use {file: prices.csv}
    00:30-05:30: 0.12
    else: 0.33
  import_limit: 9.2 kW # the main fuse: 40 A at 230 V

devices:
  household: # everything that is not planned; or use your meter's export: {file: meter.csv}
    type: load
    power:
      06:30-08:30: 900 W
      17:00-22:00: 1.4 kW
      else: 300 W

  car:
    type: vehicle
    capacity: 60 kWh
    min_level: 20%
    charge_power: 7.4 kW
    min_charge_power: 1.4 kW # a charger gives at least 6 A, or nothing
    charge_efficiency: 90%
    # discharge_power: 3.6 kW # if the car can supply the house
