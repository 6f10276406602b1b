# Scenario 5 with the inferred night price.
house: ../thesis/thesis-05.yaml

grid: # inferred: Table 4.2 prints 0.06 for the night
  buy: {06:00-17:00: 0.10, 17:00-22:00: 0.15, 22:00-06:00: 0.066}
