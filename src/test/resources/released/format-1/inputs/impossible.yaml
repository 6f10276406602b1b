house: day.yaml
grid: {import_limit: 1.5 kW}
