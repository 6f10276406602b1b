# Illustrative: a monthly amount by the bracket of the three highest daily peaks, as in Norway.
# The prices are made up.
house: houses/family.yaml
currency: NOK
grid:
  buy: {22:00-06:00: 0.9, else: 1.3}
  sell: 0.5
  demand_charge:
    interval: 1 h
    mean_of: 3
    peak_so_far: [4.8 kW, 4.4 kW, 3.9 kW]
    steps:
      - {up_to: 2 kW, amount: 130}
      - {up_to: 5 kW, amount: 210}
      - {up_to: 10 kW, amount: 350}
      - {amount: 500}
