# Illustrative: the mean of a month's three highest daily peaks, with nights at half, as in Sweden.
# The prices are made up.
house: houses/family.yaml
currency: SEK
grid:
  buy: {22:00-06:00: 0.9, else: 1.4}
  sell: 0.4
  demand_charge:
    price: 80 SEK/kW
    interval: 1 h
    mean_of: 3
    weight: {22:00-06:00: 50%, else: 100%}
    peak_so_far: [3.4 kW, 2.9 kW, 2.2 kW]
