# Tariff 3 of Merdanoğlu (2018): buying in three steps, and selling as in tariff 1.
# That much is published. The prices and their spread are reconstructed.
house: houses/green-house.yaml

grid:
  buy:
    06:00-17:00: 0.14
    17:00-22:00: 0.18
    else: 0.10
    uncertainty: {distribution: uniform, spread: 5%, correlation_time: 0}
  sell:
    each_day: [0.095, 0.090, 0.085, 0.085, 0.090, 0.100, 0.130, 0.145, 0.150, 0.145, 0.140, 0.135,
               0.130, 0.130, 0.135, 0.140, 0.150, 0.170, 0.180, 0.185, 0.175, 0.165, 0.105, 0.100]
    scale: 0.85
    uncertainty: {distribution: uniform, spread: 5%, correlation_time: 0}
