# The house of Merdanoğlu (2018), over two days. Its period p is the quarter hour that ends p × 15 min after midnight.
# Published: Tables A.2 to A.4, and the first ten hours of each series below (Table A.6).
# Reconstructed: the rest of each series, which repeats on the second day, and whatever says so.
version: 1
horizon: 2 days
step: 15 min
currency: TL

devices:
  # The study's generators deliver 30% of its table, and wear by 0.01 for each kWh of the table.
  turbine:
    type: wind
    wear_cost: 0.0333
    power:
      unit: W
      each_day: [200, 160, 140, 150, 200, 210, 220, 170, 150, 130, 110, 150, 180, 130, 110, 80, 100, 120, 140, 160,
                 170, 150, 130, 140, 160, 180, 200, 190, 170, 150, 130, 120, 140, 160, 180, 200, 210, 190, 170, 150,
                 140, 160, 180, 170, 150, 160, 180, 200]
      scale: 0.3
      uncertainty: {distribution: uniform, spread: 3 W, correlation_time: 0}
  panel:
    type: solar
    wear_cost: 0.0333
    power:
      unit: W
      each_day: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 30, 45, 50, 70, 90, 110, 130, 240,
                 280, 310, 330, 340, 340, 330, 310, 280, 240, 130, 110, 90, 70, 50, 45, 30, 0, 0, 0, 0,
                 0, 0, 0, 0, 0, 0, 0, 0]
      scale: 0.3
      uncertainty: {distribution: uniform, spread: 6%, correlation_time: 0} # published: 3% to 10%
  fridge:
    type: load
    power: 25 W
  lights:
    type: load
    power: {06:00-07:00: 10 W, 07:00-18:00: 0 W, 18:00-23:00: 10 W, else: 5 W}

  # Table A.4. Its air conditioner's 500 W are read as 500 Wh a period, since the study's own results
  # have it take 26 kWh in 48 hours. Its ratio of 8 BTU/Wh is a COP of 2.345.
  rooms:
    type: room
    surfaces:
      walls: {area: 27 m2, u_value: 0.4}
      roof: {area: 100 m2, u_value: 0.2}
      floor: {area: 100 m2, u_value: 0.6}
      windows: {area: 6 m2, u_value: 2.1}
    heat_loss: 6 W/K # fresh air
    heat_capacity: 8000 kJ/K
    solar_area: 15 m2
    irradiance:
      unit: W/m2
      each_day: [0, 0, 0, 0, 0, 0, 2, 3, 4, 5, 6, 8, 8, 15, 20, 25, 25, 20, 25, 30,
                 35, 40, 40, 45, 45, 40, 40, 35, 30, 25, 20, 25, 25, 20, 15, 8, 8, 6, 5, 4,
                 3, 2, 0, 0, 0, 0, 0, 0]
    outdoor_temperature: # fitted: after the first ten hours, 3.5 K were taken off to meet Table E.1's 25.5 kWh
      unit: °C
      values: [1, 1, 2, 2, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 10, 10, 8, 8, 7, 9,
               5.5, 5.5, 6.5, 6.5, 6.5, 6.5, 6.5, 6.5, 5.5, 5.5, 4.5, 4.5, 3.5, 3.5, 2.5, 2.5, 1.5, 1.5, 0.5, 0.5,
               -0.5, -0.5, -1.5, -1.5, -1.5, -1.5, -2.5, -2.5,
               -2.5, -2.5, -1.5, -1.5, 0.5, 0.5, 1.5, 1.5, 2.5, 2.5, 3.5, 3.5, 4.5, 4.5, 6.5, 6.5, 4.5, 4.5, 3.5, 5.5,
               5.5, 5.5, 6.5, 6.5, 6.5, 6.5, 6.5, 6.5, 5.5, 5.5, 4.5, 4.5, 3.5, 3.5, 2.5, 2.5, 1.5, 1.5, 0.5, 0.5,
               -0.5, -0.5, -1.5, -1.5, -1.5, -1.5, -2.5, -2.5]
    initial_temperature: 22 °C
    min_temperature: 18 °C
    max_temperature: 22 °C
    final_temperature: free
    heating: {power: 2 kW, cop: 2.345, setpoint: 20 °C} # guessed: the study names no setpoint for its rules
    cooling: {power: 2 kW, cop: 2.345}

  # Table A.3 gives power and wear at the cells: here they are on the house side, at 92% each way.
  battery:
    type: battery
    capacity: 7 kWh
    initial_level: 0
    charge_power: 1630 W
    discharge_power: 1380 W
    charge_efficiency: 92%
    discharge_efficiency: 92%
    wear_cost: 0.0217
  car:
    type: vehicle
    capacity: 7 kWh
    initial_level: 0
    charge_power: 543 W
    discharge_power: 460 W
    charge_efficiency: 92%
    discharge_efficiency: 92%
    wear_cost: 0.0217
    trips: # 20 W for four, five and four periods
      - {away: day 1 06:45-16:30, energy: 20 Wh}
      - {away: day 1 19:45-23:30, energy: 25 Wh}
      - {away: day 2 11:45-16:00, energy: 20 Wh}

  # Table A.2.
  dishwasher:
    type: controllable
    modes:
      30-min: {phases: [{power: 250 W, for: 30 min}]}
      45-min: {phases: [{power: 250 W, for: 45 min}]}
    runs:
      - {mode: 30-min, window: day 1 04:45-07:30}
      - {mode: 30-min, window: day 1 14:45-20:00}
      - {mode: 45-min, window: day 1 21:45-day 2 01:00}
      - {mode: 30-min, window: day 2 04:30-08:30}
      - {mode: 30-min, window: day 2 15:45-21:00}
  washer:
    type: controllable
    modes:
      60-min: {phases: [{power: 500 W, for: 60 min}]}
      90-min: {phases: [{power: 500 W, for: 90 min}]}
    runs:
      - {mode: 90-min, window: day 1 16:00-23:45}
      - {mode: 60-min, window: day 2 15:45-23:30}
  timed-lights:
    type: controllable
    modes:
      60-min: {phases: [{power: 50 W, for: 60 min}]}
      90-min: {phases: [{power: 50 W, for: 90 min}]}
      120-min: {phases: [{power: 50 W, for: 120 min}]}
    runs:
      - {mode: 60-min, window: day 1 00:45-07:30}
      - {mode: 60-min, window: day 1 17:15-23:00}
      - {mode: 120-min, window: day 1 23:00-day 2 06:00}
      - {mode: 90-min, window: day 2 15:45-23:30}
  oven:
    type: controllable
    modes:
      30-min: {phases: [{power: 900 W, for: 30 min}]}
      45-min: {phases: [{power: 900 W, for: 45 min}]}
    runs:
      - {mode: 30-min, window: day 1 04:45-08:00}
      - {mode: 30-min, window: day 1 10:45-14:30}
      - {mode: 45-min, window: day 2 03:15-08:00}
  sprinkler: # its power is reconstructed
    type: controllable
    modes:
      45-min: {phases: [{power: 150 W, for: 45 min}]}
      60-min: {phases: [{power: 150 W, for: 60 min}]}
    runs:
      - {mode: 60-min, window: day 1 02:45-07:30}
      - {mode: 60-min, window: day 1 17:15-22:30}
      - {mode: 45-min, window: day 2 03:15-08:30}
      - {mode: 60-min, window: day 2 17:00-23:30}

  # Table A.2. The usual time of each use is the middle of its window.
  stove:
    type: uncontrollable
    modes: {running: {power: 800 W}}
    uses:
      - mode: running
        time: day 1 19:30-20:30
        uncertainty: {window: day 1 17:15-23:00, length_spread: 15 min}
      - mode: running
        time: day 2 19:45-20:45
        uncertainty: {window: day 2 17:00-23:30, length_spread: 15 min}
  tv:
    type: uncontrollable
    modes: {running: {power: 250 W}}
    uses:
      - mode: running
        time: day 1 09:15-11:15
        uncertainty: {window: day 1 07:45-13:00, length_spread: 60 min}
      - mode: running
        time: day 1 19:30-21:00
        uncertainty: {window: day 1 17:15-23:30, length_spread: 30 min}
      - mode: running
        time: day 2 10:00-11:30
        uncertainty: {window: day 2 08:15-13:30, length_spread: 30 min}
      - mode: running
        time: day 2 17:45-18:45
        uncertainty: {window: day 2 15:45-21:00, length_spread: 30 min}
  laptop:
    type: uncontrollable
    modes: {running: {power: 125 W}}
    uses:
      - mode: running
        time: day 1 01:30-03:00
        uncertainty: {window: day 1 00:15-04:30, length_spread: 15 min}
      - mode: running
        time: day 1 18:15-19:45
        uncertainty: {window: day 1 14:45-23:30, length_spread: 30 min}
      - mode: running
        time: day 2 02:30-03:45
        uncertainty: {window: day 2 00:15-06:00, length_spread: 30 min}
      - mode: running
        time: day 2 17:30-19:00
        uncertainty: {window: day 2 15:45-21:00, length_spread: 30 min}
  coffee-machine:
    type: uncontrollable
    modes: {running: {power: 1500 W}}
    uses:
      - mode: running
        time: day 1 20:15-20:45
        uncertainty: {window: day 1 17:15-23:45, length_spread: 15 min}
      - mode: running
        time: day 2 01:30-02:15
        uncertainty: {window: day 2 00:15-03:30, length_spread: 15 min}
      - mode: running
        time: day 2 22:00-22:30
        uncertainty: {window: day 2 20:45-23:45, length_spread: 15 min}
  iron: # its power is reconstructed
    type: uncontrollable
    modes: {running: {power: 1100 W}}
    uses:
      - mode: running
        time: day 1 19:30-20:30
        uncertainty: {window: day 1 17:15-23:00, length_spread: 15 min}
      - mode: running
        time: day 2 15:15-16:15
        uncertainty: {window: day 2 13:15-18:30, length_spread: 15 min}
  shaver:
    type: uncontrollable
    modes: {running: {power: 15 W}}
    uses:
      - mode: running
        time: day 1 06:15-06:30
        uncertainty: {window: day 1 04:45-08:00, length_spread: 1.5 min}
      - mode: running
        time: day 2 06:45-07:00
        uncertainty: {window: day 2 04:45-09:00, length_spread: 1.5 min}
  game-console:
    type: uncontrollable
    modes: {running: {power: 195 W}}
    uses:
      - mode: running
        time: day 1 13:00-14:15
        uncertainty: {window: day 1 11:00-16:15, length_spread: 15 min}
      - mode: running
        time: day 1 19:45-20:45
        uncertainty: {window: day 1 17:15-23:30, length_spread: 15 min}
      - mode: running
        time: day 2 12:45-14:00
        uncertainty: {window: day 2 10:45-16:00, length_spread: 30 min}
