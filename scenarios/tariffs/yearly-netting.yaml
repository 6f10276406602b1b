# Illustrative: net metering over a year, in a house that has so far imported more than it exported.
# The prices are made up.
house: houses/family.yaml
currency: EUR
grid:
  buy: 0.28
  sell: 0.05
  netting: {per: year, net_so_far: 900 kWh}
