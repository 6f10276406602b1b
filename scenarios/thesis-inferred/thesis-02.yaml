# Scenario 2 with both inferred inputs. Use the optimised rows; the uncontrolled one is in thesis-02-case1.yaml.
house: ../thesis/thesis-02.yaml

grid: # inferred: Table 4.2 prints 0.06 for the night
  buy: {06:00-17:00: 0.10, 17:00-22:00: 0.15, 22:00-06:00: 0.066}

devices: # inferred: the drive is a load of the house, and takes nothing from the car
  car:
    trips: [{away: 06:00-17:30, energy: 0 kWh, leave_with: 100%}]
  driving:
    type: load
    power: {06:00-06:30: 700 W, 17:00-17:30: 700 W, else: 0 W}
