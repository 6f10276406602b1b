currency: EUR
step: 1 h
horizon: 4 h
grid: {buy: [0.31, 0.12, 0.45, 0.23], sell: 0.05}
gas: {price: 0.09}
devices:
  radiators: {type: heat-load, power: {unit: kW, values: [2, 1, 9, 3]}}
  boiler: {type: boiler, power: 12 kW, efficiency: 92%, upkeep_cost: 0.002}
  pump: {type: heat-pump, power: 1 kW, cop: 3.2}
  buffer: {type: heat-store, capacity: 4 kWh, initial_level: 50%, charge_power: 2 kW, self_discharge: 1%/h}
  chp:
    type: chp
    outputs:
      - {power: 0.5 kW, electrical_efficiency: 22%, heat_efficiency: 60%}
      - {power: 1 kW, electrical_efficiency: 28%, heat_efficiency: 58%}
    start_cost: 0.05
  home:
    type: room
    heat_loss: 100 W/K
    heat_capacity: 2 kWh/K
    outdoor_temperature: 4 °C
    heating: {power: 4 kW, source: heat-circuit}
    initial_temperature: 20.5 °C
    min_temperature: 20 °C
    max_temperature: 23 °C
  tank:
    type: water-heater
    volume: 200 L
    standby_loss: 60 W
    heating: {power: 2 kW}
    hot_water: {02:00-03:00: 40 L/h, else: 0}
    initial_temperature: 55 °C
    min_temperature: 45 °C
    max_temperature: 65 °C
  fridge:
    type: fridge
    cooling: {power: 250 W}
    coefficients: {alpha: 5.5, beta: 0.28, gamma: 1.21}
    initial_temperature: 5 °C
    min_temperature: 2 °C
    max_temperature: 8 °C
  freezer:
    type: freezer
    cooling: {power: 100 W, cop: 1.5, control: on-off}
    heat_capacity: 60 Wh/K
    heat_loss: 1.2 W/K
    initial_temperature: -19 °C
    min_temperature: -24 °C
    max_temperature: -18 °C
