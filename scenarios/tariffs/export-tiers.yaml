# Illustrative: the first 10 kWh that are exported each day earn more than the rest.
# The prices are made up.
house: houses/family.yaml
currency: AUD
grid:
  buy: {00:00-06:00: 0.08, else: 0.33}
  sell: 0.10
  export_blocks: {per: day, steps: [{above: 10 kWh, add: -0.07}]}
