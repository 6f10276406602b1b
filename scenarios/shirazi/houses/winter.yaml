# A winter day. Only the ground temperature is published.
house: house.yaml

grid:
  buy: &price
    unit: ct/kWh
    each_day: [5.2, 4.8, 4.6, 4.5, 4.7, 5.5, 7.8, 10.4, 11.2, 9.6, 8.4, 7.9,
               7.2, 6.8, 6.9, 7.6, 9.8, 13.5, 14.2, 12.1, 9.7, 8.1, 6.6, 5.6]
  sell: *price

devices:
  room:
    outdoor_temperature:
      unit: °C
      each_day: [2, 1.5, 1, 0.5, 0, 0, 0, 0.5, 1.5, 3, 4.5, 6, 7, 7.5, 7.5, 7, 6, 5, 4, 3.5, 3, 3, 2.5, 2]
    irradiance:
      unit: W/m2
      each_day: [0, 0, 0, 0, 0, 0, 0, 20, 110, 230, 330, 390, 390, 330, 230, 110, 20, 0, 0, 0, 0, 0, 0, 0]
  hot-water: {cold_water_temperature: 11.2 °C}
  lights:
    zones: {living: {daylight: {08:00-10:00: 150 lx, 10:00-14:00: 350 lx, 14:00-16:00: 150 lx, else: 0}}}
