# What you want done each day. Plan it with: hems solve scenario.yaml
name: flat
house: house.yaml
start: "12:00" # the plan runs until this time tomorrow

devices:
  washer:
    runs:
      - {mode: cotton, window: daily 18:00-08:00} # from the earliest start to the latest finish
  dishwasher:
    runs:
      - {mode: eco, window: daily 20:00-07:00}
