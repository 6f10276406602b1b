# What stays the same from day to day. The figures are typical ones: put in your own.
currency: EUR
prefer: simple # of equally cheap plans, the one that is easiest to enter

grid:
  buy: # per kWh; for spot prices, use {file: prices.csv}
    07:00-23:00: 0.32
    else: 0.19
  import_limit: 5.75 kW # the main fuse: 25 A at 230 V

devices:
  household: # everything that is not planned; or use your meter's export: {file: meter.csv}
    type: load
    power:
      06:30-08:30: 450 W
      17:30-22:30: 650 W
      else: 140 W

  washer:
    type: controllable
    modes:
      cotton: {typical: washer-40}
      hot: {typical: washer-60}

  dishwasher:
    type: controllable
    modes:
      eco: {typical: dishwasher-eco}
      quick: # your own figures look like this
        phases: [{power: 2 kW, for: 20 min}, {power: 80 W, for: 25 min}]
