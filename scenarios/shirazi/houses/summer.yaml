# A summer day. Only the ground temperature is published.
house: house.yaml

grid:
  buy: &price
    unit: ct/kWh
    each_day: [5.0, 4.5, 4.2, 4.0, 4.1, 4.5, 5.4, 6.6, 7.5, 8.4, 9.3, 10.4,
               11.5, 12.6, 13.4, 13.9, 13.6, 12.4, 10.8, 9.6, 8.8, 7.6, 6.4, 5.5]
  sell: *price

devices:
  room:
    outdoor_temperature:
      unit: °C
      each_day: [20, 19, 18.5, 18, 18, 18.5, 20, 22, 24, 26, 28, 29.5, 31, 32, 32, 31.5, 30.5, 29, 27, 25, 23.5, 22.5, 21.5, 20.5]
    irradiance:
      unit: W/m2
      each_day: [0, 0, 0, 0, 0, 40, 170, 340, 520, 680, 800, 860, 860, 800, 680, 520, 340, 170, 40, 0, 0, 0, 0, 0]
  hot-water: {cold_water_temperature: 16.5 °C}
  lights:
    zones: {living: {daylight: {06:00-08:00: 200 lx, 08:00-18:00: 500 lx, 18:00-20:00: 200 lx, else: 0}}}
