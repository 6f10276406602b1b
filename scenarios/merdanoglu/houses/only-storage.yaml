# For --choice: the house with nothing but its battery, as in Table E.1.
devices:
  turbine: null
  panel: null
  fridge: null
  lights: null
  rooms: null
  car: null
  dishwasher: null
  washer: null
  timed-lights: null
  oven: null
  sprinkler: null
  stove: null
  tv: null
  laptop: null
  coffee-machine: null
  iron: null
  shaver: null
  game-console: null
