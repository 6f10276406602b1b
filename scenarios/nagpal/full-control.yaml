# Everything is scheduled: the study's case with a HEMS. Use the full-control row.
# Each day's requests and deadlines are reconstructed: drawn once at random, as the study did.
house: houses/home.yaml

devices:
  washer:
    runs:
      - {window: day 1 18:15-03:15, for: 120 min}
      - {window: day 2 19:00-03:15, for: 120 min}
      - {window: day 3 13:45-21:15, for: 120 min}
      - {window: day 4 15:30-22:00, for: 120 min}
      - {window: day 5 09:45-20:15, for: 120 min}
      - {window: day 6 15:45-21:15, for: 120 min}
      - {window: day 7 09:45-14:15, for: 120 min}
  dishwasher:
    runs:
      - {window: day 1 19:15-02:00, for: 150 min}
      - {window: day 2 11:00-15:00, for: 150 min}
      - {window: day 3 14:30-19:45, for: 150 min}
      - {window: day 4 16:00-02:15, for: 150 min}
      - {window: day 5 13:30-23:00, for: 150 min}
      - {window: day 6 20:00-03:45, for: 150 min}
      - {window: day 7 11:15-15:00, for: 150 min}
