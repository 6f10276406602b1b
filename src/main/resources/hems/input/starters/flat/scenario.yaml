# What you want done today. Plan it with: hems solve scenario.yaml
name: flat
house: house.yaml
start: "12:00" # the plan runs until this time tomorrow

devices:
  washer:
    runs:
      - {mode: cotton, window: 18:00-08:00} # from the earliest start to the latest finish
  dishwasher:
    runs:
      - {mode: eco, window: 20:00-07:00}
