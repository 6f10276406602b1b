# Model A of Hassen (2010): the dishwasher and the washer run when they are full.
#
# Published: the fills (Tables 3.1 and 3.3), the windows, and the lit zones (Table 3.2, at 150 W).
# Reconstructed: the 55 W source all day; the text shows it only for the night.
# Read differently: all devices share one step and its prices, and the source may bypass the battery.
house: houses/house.yaml

devices:
  dishwasher:
    runs: [{window: 06:00-23:00}]
    fill:
      initial: 10%
      per_day: 150%
      activity:
        unit: W
        each_day: [150, 100, 87.5, 125, 75, 70, 100, 262.5, 150, 200, 350, 800,
                   1100, 150, 100, 125, 225, 187.5, 562.5, 187.5, 212.5, 250, 75, 75]
  washer:
    runs: [{window: 06:00-23:00}]
    fill: {initial: 85%, people: 4}
  dryer:
    runs: [{window: 06:00-22:00}] # the listing has it empty at the start of hour 23

  lights:
    type: load
    power:
      00:00-05:00: 150 W
      07:00-08:00: 150 W
      10:00-11:00: 150 W
      15:00-16:00: 450 W
      16:00-17:00: 600 W
      17:00-19:30: 450 W
      21:00-23:00: 600 W
      else: 300 W

  source: {type: solar, power: 55 W, curtailable: false}
