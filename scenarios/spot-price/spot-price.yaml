# From a sunny Sunday morning, with prices below zero at noon, until Monday's commute has begun.
# The data runs from 10 to 13 May 2025, so --date 2025-05-10 and --date 2025-05-12 work too.
house: houses/family.yaml
date: 2025-05-11
start: "08:00"

devices:
  battery:
    initial_level: 30%
  car:
    initial_level: 35%
