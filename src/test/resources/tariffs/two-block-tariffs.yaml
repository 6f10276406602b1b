# 4 x 0.2, 1 kWh above the first step x 0.1, and 1.5 above the second x 0.2.
step: 1 h
horizon: 2 h
grid:
  buy: 0.2
  blocks:
    - {per: day, steps: [{above: 3 kWh, add: 0.1}]}
    - {per: month, time: 01:00-02:00, used_so_far: 9.5 kWh, steps: [{above: 10 kWh, add: 0.2}]}
devices:
  house: {type: load, power: 2 kW}
