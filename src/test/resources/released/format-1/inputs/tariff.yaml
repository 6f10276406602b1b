currency: EUR
date: 2025-01-15
timezone: Europe/Berlin
start: "10:00"
step: 1 h
horizon: 4 h
grid:
  buy: {unit: EUR/MWh, values: [82, 64, 171, 218], scale: 1.19, add: 9 ct/kWh}
  sell: 0.07
  import_limit: 2 kW
  import_excess_price: 0.05
  export_limit: 500 W
  export_excess_price: 0.02
  standing_charge: 14 EUR/month
  blocks: {per: month, used_so_far: 298 kWh, steps: [{above: 300 kWh, add: 0.05}]}
  demand_charge: {price: 0.03 EUR/kW, interval: 2 h, peak_so_far: 500 W}
  peak_price: 0.02
  carbon: {10:00-12:00: 150 g/kWh, else: 380 g/kWh}
  carbon_price: 80 EUR/t
inverters:
  hybrid: {limit: 5 kW, devices: [roof, battery]}
devices:
  base: {type: load, power: {unit: kW, values: [0.5, 3, 2, 4]}}
  roof: {type: solar, peak_power: 6 kW, irradiance: {10:00-11:00: 900 W/m2, else: 50 W/m2}, payment: 0.01}
  turbine: {type: wind, speed: {unit: m/s, values: [11, 7, 4, 6]}, rated_power: 1 kW}
  battery: {type: battery, capacity: 3 kWh, initial_level: 20%, charge_power: 1.5 kW, charge_efficiency: 95%, self_discharge: 2%/month, wear_cost: 0.01}
  car: {type: vehicle, capacity: 40 kWh, initial_level: 50%, final_level: free, charge_power: 2 kW, trips: [{away: 13:00-14:00, energy: 3 kWh, leave_with: 60%}]}
