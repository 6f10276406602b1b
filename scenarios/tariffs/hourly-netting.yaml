# Illustrative: import and export cancel within each hour, as in Finland.
# The prices are made up.
house: houses/family.yaml
currency: EUR
grid:
  buy: {22:00-07:00: 0.11, else: 0.17}
  sell: 0.04
  netting: {per: 1 h}
