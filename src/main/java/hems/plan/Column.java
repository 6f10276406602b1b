package hems.plan;

import java.util.Locale;

/** A number that a device has in each slot besides its electrical power. */
public enum Column {
  /** Stored energy at the slot's end. */
  LEVEL_KWH;

  /** What follows the device's name in a schedule's header. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
