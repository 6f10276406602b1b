currency: EUR
step: 1 h
horizon: 4 h
grid:
  buy: {values: [0.30, 0.40, 0.10, 0.20], uncertainty: {distribution: uniform, spread: 10%}}
devices:
  base: {type: load, power: {else: 1 kW, uncertainty: {spread: 120 W, correlation_time: 30 min}}}
  stove:
    type: uncontrollable
    modes: {cooking: {power: 1.8 kW}}
    uses: [{time: 01:00-02:00, uncertainty: {window: 00:00-04:00, length_spread: 10 min}}]
  washer:
    type: controllable
    modes: {quick: {power: 2 kW, for: 1 h}}
    runs: [{window: 00:00-04:00}]
