# What the two models of Hassen (2010) share: an Ontario house on a winter weekday.
#
# Published (Tables 3.1 and 3.4, and the data of Appendices A and B): the prices, last week's load,
# every power, band, initial temperature and coefficient, the household, and the running times.
# Reconstructed: the outdoor temperature from 06:00 to 22:00.
# Read differently:
# - The thesis's first slot is its initial state. Here the temperatures move in all 96 slots.
# - Hot water follows Table 2.1 as printed. The listing shows one sign the other way, and its
#   periods an hour earlier; neither reading gives as much use as the published schedule heats.
step: 15 min
currency: CAD

grid:
  buy: &price
    07:00-11:00: 0.093
    11:00-17:00: 0.080
    17:00-21:00: 0.093
    else: 0.044
  sell: *price

devices:
  fridge:
    type: fridge
    cooling: {power: 250 W, control: on-off}
    coefficients: {alpha: 5.5, beta: 0.28, gamma: 1.21}
    activity: &last-week
      unit: W
      each_day: [150, 100, 87.5, 125, 75, 70, 100, 262.5, 150, 200, 350, 800,
                 1100, 150, 100, 125, 225, 187.5, 562.5, 187.5, 212.5, 250, 75, 75]
    initial_temperature: 5 °C
    min_temperature: 2 °C
    max_temperature: 8 °C
    final_temperature: free

  water-heater:
    type: water-heater
    heating: {power: 3600 W, control: on-off}
    coefficients: {alpha: 4.44, beta: 0.068, gamma: 0.083}
    volume: 185 L
    cold_water_temperature: 8 °C
    household:
      {adults: 2, children: 1, small_children: 1, at_home: true, season: winter, outdoor_temperature: -10 °C}
    initial_temperature: 60 °C
    min_temperature: 55 °C
    max_temperature: 65 °C
    final_temperature: free

  # The 400 W are a gas furnace's fan; the thesis leaves its gas out, and holds the cooling off.
  room:
    type: room
    heating: {power: 400 W, control: on-off}
    coefficients: {alpha: 1.02, beta: 0.0275, gamma: 0.0075}
    activity: *last-week
    outdoor_temperature:
      unit: °C
      each_day: [-17, -14.3, -15.6, -16.5, -19, -20.1, -20, -20, -19, -17, -15, -13,
                 -12, -11, -11, -11, -12, -13, -14, -15, -16, -16.5, -17, -17.7]
    initial_temperature: 20 °C
    min_temperature: 17 °C
    max_temperature: 23 °C
    final_temperature: free

  stove:
    type: flexible
    power: 1500 W
    runs: [{window: 04:45-24:00, for: 6 h}]
    min_on_time: 1 h
    max_on_time: 4 h

  pool-pump:
    type: flexible
    power: 750 W
    runs: [{window: 00:00-24:00, for: 8 h}]

  dishwasher:
    type: controllable
    modes: {normal: {power: 600 W, for: 2 h}}
  washer:
    type: controllable
    modes: {normal: {power: 450 W, for: 2 h}}
  dryer:
    type: controllable
    modes: {normal: {power: 1100 W, for: 2 h}}
    after: washer
    max_gap: 1 h # its last slot is at most 3 h after the washer's

  # The listing counts these watts as watt-hours a slot; here they are watts.
  battery:
    type: battery
    capacity: 2000 Wh
    min_level: 250 Wh
    initial_level: 250 Wh
    charge_power: 55 W
    charge_from: generation
    discharge_power: 100 W
    min_discharge_power: 100 W
