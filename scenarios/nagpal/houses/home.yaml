# The house of Nagpal, Staino and Basu.
# Published: heat capacities, conductances, the COP, the floor's share of the sun, powers, running
# times, bands, the tank's cold start and the 4 kW cap. Their table is garbled; this is our reading.
# Reconstructed: week.csv (prices and weather of our own making), hot water, solar areas, the
# room's first temperature, start costs, and the prices that make the bands and the cap soft.
version: 1
currency: EUR
date: 2024-02-12
timezone: Europe/Dublin
horizon: 7 days
step: 15 min

grid:
  buy: {file: week.csv, column: price}
  import_limit: 4 kW
  import_excess_price: 0.5

devices:
  home:
    type: room
    heat_capacity: 810 kJ/K
    heat_loss: 7.778 W/K # 28 kJ/(K h)
    floor: {heat_capacity: 3315 kJ/K, conductance: 173.3 W/K, solar_share: 20%} # 624 kJ/(K h)
    water: {heat_capacity: 836 kJ/K, conductance: 7.778 W/K}
    outdoor_temperature: {file: week.csv, column: temperature}
    irradiance: {file: week.csv, column: irradiance}
    solar_area: 0.3 m2
    heating: {power: 1 kW, cop: 3}
    initial_temperature: 19 °C
    min_temperature: 18 °C
    max_temperature: 22 °C
    final_temperature: free
    excess_price: 1

  tank:
    type: water-heater
    heat_capacity: 3881.3 kJ/K
    heat_loss: 8.289 W/K # 29.84 kJ/(K h)
    heating: {power: 2 kW}
    hot_water: {07:00-08:00: 60 L/h, 12:00-13:00: 15 L/h, 19:00-22:00: 25 L/h, else: 0}
    irradiance: {file: week.csv, column: irradiance}
    solar_area: 3 m2
    initial_temperature: 20 °C
    min_temperature: 50 °C
    max_temperature: 70 °C
    final_temperature: free
    excess_price: 1

  washer: {type: flexible, power: 3 kW, start_cost: 0.005}
  dishwasher: {type: flexible, power: 4 kW, start_cost: 0.005}
