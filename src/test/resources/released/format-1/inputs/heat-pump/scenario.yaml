# Today's weather and temperatures. Plan it with: hems solve scenario.yaml
# Trade cost for comfort with: hems batch scenario.yaml --vary discomfort_price=0,0.2,1
name: heat-pump
house: house.yaml

devices:
  home:
    initial_temperature: 20.5 °C # it ends the day with at least as much heat stored
    outdoor_temperature: # every three hours from midnight; or use a forecast: {file: weather.csv}
      {unit: °C, each_day: [-1, -3, -2, 2, 5, 4, 1, 0]}
    irradiance: {09:00-15:00: 200 W/m2, else: 0} # on the windows
  hot-water:
    initial_temperature: 50 °C
