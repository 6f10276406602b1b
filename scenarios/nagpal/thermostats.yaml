# Nothing is scheduled: on-off thermostats switch on at the bottom of each band. Use the uncontrolled row.
house: thermal-only.yaml

devices:
  home:
    heating: {control: on-off, setpoint: 18.5 °C}
  tank:
    heating: {control: on-off, setpoint: 50.5 °C}
