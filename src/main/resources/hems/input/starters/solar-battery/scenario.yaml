# Today's weather, state and wishes. Plan it with: hems solve scenario.yaml
# Try another size with: hems solve scenario.yaml --set devices.battery.capacity=12kWh
name: solar-battery
house: house.yaml

devices:
  roof:
    power: # hour by hour from midnight; or use a forecast: {file: forecast.csv}
      unit: kW
      each_day: [0, 0, 0, 0, 0, 0, 0, 0.1, 0.5, 1.0, 1.6, 2.0,
                 2.1, 1.9, 1.5, 0.9, 0.4, 0.1, 0, 0, 0, 0, 0, 0]
  battery:
    initial_level: 10%
    final_level: auto # what is left is worth what it would save afterwards
  dishwasher:
    runs:
      - {mode: eco, window: daily 08:00-22:00} # from the earliest start to the latest finish
