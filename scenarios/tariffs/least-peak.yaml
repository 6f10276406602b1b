# Illustrative: a price on the month's highest quarter-hour, and on at least 2.5 kW, as in Flanders.
# The prices are made up.
house: houses/family.yaml
currency: EUR
grid:
  buy: {22:00-07:00: 0.24, else: 0.30}
  sell: 0.04
  demand_charge: {price: 4.40 EUR/kW, interval: 15 min, least_peak: 2.5 kW, peak_so_far: 1.9 kW}
