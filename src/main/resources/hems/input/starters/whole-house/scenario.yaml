# Tonight and tomorrow: weather, state and wishes. Plan it with: hems solve scenario.yaml
name: whole-house
house: house.yaml
start: "18:00" # the plan runs until this time tomorrow

devices:
  roof:
    power: # hour by hour from midnight; or use a forecast: {file: forecast.csv}
      unit: kW
      each_day: [0, 0, 0, 0, 0, 0, 0, 0.2, 1.0, 2.0, 3.2, 4.0,
                 4.2, 3.8, 3.0, 1.8, 0.8, 0.2, 0, 0, 0, 0, 0, 0]
  battery:
    initial_level: 80%
    final_level: auto # what is left is worth what it would save afterwards
  car:
    initial_level: 45%
    final_level: free # the next trip is the next plan's concern
    trips:
      - {away: daily 07:30-17:30, energy: 12 kWh, leave_with: 80%}
  home:
    initial_temperature: 20.5 °C # it ends with at least as much heat stored
    outdoor_temperature: # every three hours from midnight; or use a forecast: {file: weather.csv}
      {unit: °C, each_day: [3, 1, 2, 6, 9, 8, 5, 4]}
    irradiance: {09:00-15:00: 200 W/m2, else: 0} # on the windows
  hot-water:
    initial_temperature: 52 °C
