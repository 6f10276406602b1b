# Shirazi, Zakariazadeh and Jadid (2015): winter, without own generation.
# The houses say which inputs are published.
house: houses/winter.yaml
