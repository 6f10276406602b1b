package hems.plan.timetable;

import java.util.Locale;

/** What a device is told to do. */
public enum DeviceAction {
  /** A battery stores each surplus and covers each deficit. */
  SELF_USE,
  /** As self-use, with no discharge below a level. */
  HOLD,
  /** As self-use, with no charge above a level. */
  NO_CHARGE,
  CHARGE,
  /** A battery discharges at a set power, whatever the house needs. */
  EXPORT,
  DISCHARGE,
  WAIT,
  START,
  PAUSE,
  RESUME,
  RUN,
  SETPOINT,
  OFF,
  LIMIT;

  /** The name in files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
