# Only the heat pump and the tank are scheduled. Use the full-control row.
# The requests are those of full-control.yaml, in windows that leave them no choice.
house: houses/home.yaml

devices:
  washer:
    runs:
      - {window: day 1 18:15-20:15, for: 120 min}
      - {window: day 2 19:00-21:00, for: 120 min}
      - {window: day 3 13:45-15:45, for: 120 min}
      - {window: day 4 15:30-17:30, for: 120 min}
      - {window: day 5 09:45-11:45, for: 120 min}
      - {window: day 6 15:45-17:45, for: 120 min}
      - {window: day 7 09:45-11:45, for: 120 min}
  dishwasher:
    runs:
      - {window: day 1 19:15-21:45, for: 150 min}
      - {window: day 2 11:00-13:30, for: 150 min}
      - {window: day 3 14:30-17:00, for: 150 min}
      - {window: day 4 16:00-18:30, for: 150 min}
      - {window: day 5 13:30-16:00, for: 150 min}
      - {window: day 6 20:00-22:30, for: 150 min}
      - {window: day 7 11:15-13:45, for: 150 min}
