# What stays the same from day to day. The figures are typical ones: put in your own.
currency: EUR
prefer: simple # of equally cheap plans, the one that is easiest to enter

grid:
  buy: # per kWh; for spot prices, use {file: prices.csv}
    00:00-06:00: 0.16
    17:00-21:00: 0.42
    else: 0.30
  sell: 0.08
  import_limit: 11 kW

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
    capacity: 8 kWh
    min_level: 10%
    charge_power: 3.5 kW
    charge_efficiency: 95%
    discharge_efficiency: 95%
    wear_cost: 0.03 # per kWh discharged; it stops cycling for tiny gains

  dishwasher:
    type: controllable
    modes:
      eco: {typical: dishwasher-eco}
