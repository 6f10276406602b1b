# Shirazi, Zakariazadeh and Jadid (2015): summer, without own generation.
# The houses say which inputs are published.
house: houses/summer.yaml
