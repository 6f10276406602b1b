version: 1
currency: EUR
step: 30 min
horizon: 4 h
grid: {buy: [0.31, 0.29, 0.41, 0.37, 0.11, 0.43, 0.13, 0.23]}
one_at_a_time:
  garage: [pump, dehumidifier]
devices:
  base: {type: load, power: 300 W}
  lamp: {type: uncontrollable, modes: {bright: {power: 26 W}}, uses: [{time: 01:00-03:00}]}
  fan:
    type: semi-controllable
    modes: {normal: {power: 200 W}, eco: {power: 120 W}}
    uses: [{mode: normal, time: 00:00-04:00}]
    saving: {mode: eco, above_price: 0.3}
  washer:
    type: controllable
    modes:
      cotton: {phases: [{power: 2 kW, for: 30 min}, {power: 900 W, for: 30 min}], max_pauses: 1}
    runs: [{window: 00:00-04:00}]
  dryer:
    type: controllable
    modes: {quick: {power: 900 W, for: 30 min}}
    runs: [{window: 00:00-04:00, optional: true}]
    after: washer
    max_gap: 1 h
  dishwasher:
    type: controllable
    modes: {quick: {typical: dishwasher-quick}}
    runs: [{window: 00:00-04:00}]
    fill: {initial: 100%, per_day: 80%}
  pump: {type: flexible, power: 750 W, runs: [{window: 00:00-04:00, for: 1 h}], min_on_time: 1 h, start_cost: 0.01}
  dehumidifier: {type: flexible, power: 500 W, control: modulating, runs: [{window: 00:00-04:00, energy: 0.4 kWh}]}
  lights:
    type: lighting
    extra_light: 50%
    zones: {kitchen: {power: 60 W, light: 600 lx, required: 300 lx, dimmed: true}}
