# A made-up family house near Kassel on a spot tariff. Its data files are invented too.
currency: EUR
timezone: Europe/Berlin

grid:
  # The market price with 19% tax, then fees and levies, which are lower at night.
  buy:
    file: prices.csv
    scale: 1.19
    add: {00:00-05:00: 11 ct/kWh, else: 17 ct/kWh}
  sell: {file: prices.csv}
  import_limit: 14 kW
  export_limit: 6 kW
  standing_charge: 12 EUR/month

inverters:
  hybrid: {limit: 7 kW, devices: [roof, battery]}

devices:
  household:
    type: load
    power:
      weekdays:
        06:00-08:00: 900 W
        17:00-22:00: 1.3 kW
      weekends:
        08:00-22:00: 950 W
      else: 280 W

  roof:
    type: solar
    peak_power: 8 kW
    irradiance: {file: weather.csv, column: irradiance}
    temperature: {file: weather.csv, column: temperature}
    tilt: 35°
    azimuth: 200°
    latitude: 51.3
    longitude: 9.5
    losses: 10%

  battery:
    type: battery
    capacity: 10 kWh
    min_level: 10%
    charge_power: 5 kW
    charge_efficiency: 95%
    discharge_efficiency: 95%
    discharge_to: home
    wear_cost: 0.03

  car:
    type: vehicle
    capacity: 58 kWh
    min_level: 20%
    max_level: 90%
    charge_power: 11 kW
    min_charge_power: 4.1 kW # 6 A on three phases
    charge_efficiency: 92%
    trips:
      - {away: weekdays 07:30-17:00, energy: 13 kWh, leave_with: 70%}

  dishwasher:
    type: controllable
    modes:
      eco: {typical: dishwasher-eco}
    runs:
      - {window: daily 20:00-07:00}

  washer:
    type: controllable
    modes:
      cotton: {typical: washer-40}
    runs:
      - {window: sun 08:00-18:00}
