# Tariff 2 of Merdanoğlu (2018): buying in three steps, and selling at one low price.
# That much is published. The prices and their spread are reconstructed.
house: houses/green-house.yaml

grid:
  buy:
    06:00-17:00: 0.14
    17:00-22:00: 0.18
    else: 0.10
    uncertainty: {distribution: uniform, spread: 5%, correlation_time: 0}
  sell:
    else: 0.072
    uncertainty: {distribution: uniform, spread: 5%, correlation_time: 0}
