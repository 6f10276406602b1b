# Tonight and tomorrow. Plan it with: hems solve scenario.yaml
name: car
house: house.yaml
start: "18:00" # the plan runs until this time tomorrow

devices:
  car:
    initial_level: 45%
    final_level: free # the next trip is the next plan's concern
    trips:
      - {away: daily 07:30-17:30, energy: 12 kWh, leave_with: 80%}
