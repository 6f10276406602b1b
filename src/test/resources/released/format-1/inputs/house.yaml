currency: EUR
timezone: Europe/Berlin
step: 1 h
grid:
  buy: {file: prices.csv}
  sell: 0.02
devices:
  base: {type: load, power: 1 kW}
  washer:
    type: controllable
    modes: {quick: {power: 2 kW, for: 1 h}}
    runs: [{window: daily 00:00-04:00}]
