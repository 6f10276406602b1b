# Model B of Hassen (2010): fixed programs, six lighting zones, and solar panels with a battery.
#
# Published: the windows, each zone's watts for a lux, its required light late in the evening, and
# the battery's top of 1500 Wh (Table 3.4; the listing has 2000 Wh).
# Reconstructed: the solar curve, the daylight, and the required light at other times.
# Read differently: the battery may charge at any power up to 55 W.
house: houses/house.yaml

devices:
  dishwasher: {runs: [{window: 15:45-23:00}]}
  washer: {runs: [{window: 15:45-23:00}]}
  dryer: {runs: [{window: 15:45-23:00}]}

  lights:
    type: lighting
    zones:
      zone-1:
        power: 120 W
        required: {06:00-08:00: 400 lx, 17:00-24:00: 400 lx, else: 0}
        daylight: &daylight {08:00-10:00: 200 lx, 10:00-15:00: 500 lx, 15:00-17:00: 200 lx, else: 0}
      zone-2: {power: 100 W, required: {06:00-24:00: 100 lx, else: 0}, daylight: *daylight}
      zone-3: {power: 180 W, required: {07:00-09:00: 300 lx, 16:00-20:00: 300 lx, else: 0}, daylight: *daylight}
      zone-4: {power: 100 W, required: {18:00-24:00: 100 lx, else: 0}, daylight: *daylight}
      zone-5: {power: 120 W, required: {06:00-07:00: 200 lx, 20:00-24:00: 200 lx, else: 0}, daylight: *daylight}
      zone-6: {power: 100 W, required: {17:00-24:00: 100 lx, else: 0}, daylight: *daylight}

  panels:
    type: solar
    curtailable: false
    power:
      unit: W
      each_day: [0, 0, 0, 0, 0, 0, 10, 40, 90, 140, 180, 200, 200, 180, 140, 90, 40, 10, 0, 0, 0, 0, 0, 0]
  battery: {max_level: 1500 Wh}
