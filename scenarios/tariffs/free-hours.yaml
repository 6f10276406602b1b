# Illustrative: three free hours a day, up to a cap, as offered in Australia.
# The prices are made up.
house: houses/family.yaml
currency: AUD
grid:
  buy: {11:00-14:00: 0, else: 0.35}
  sell: 0.03
  blocks: {per: day, time: 11:00-14:00, steps: [{above: 24 kWh, add: 0.30}]}
