grid: {buy: 0.3}
devices:
  battery: {type: battery, capcity: 2 kWh, initial_level: 0%, charge_power: 1 kW}
