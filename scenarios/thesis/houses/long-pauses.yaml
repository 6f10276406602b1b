# For --choice: section 4.4's longer pauses. The thesis names no length; here each run may pause for 3 h in all.
devices:
  washer:
    modes:
      normal: {max_pause_time: 3 h}
      special: {max_pause_time: 3 h}
      long: {max_pause_time: 3 h}
  dishwasher:
    modes:
      normal: {max_pause_time: 3 h}
      special: {max_pause_time: 3 h}
      intensive: {max_pause_time: 3 h}
