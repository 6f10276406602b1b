package hems.plan;

import java.util.Locale;

/** Something that the audit holds a plan to. */
public enum Rule {
  BALANCE(Kind.PHYSICS),
  GRID_DIRECTION(Kind.PHYSICS),
  BILL(Kind.PHYSICS),
  IMPORT_LIMIT(Kind.REQUEST),
  EXPORT_LIMIT(Kind.REQUEST),
  INVERTER_LIMIT(Kind.PHYSICS),

  FIXED_POWER(Kind.PHYSICS),
  AVAILABLE_POWER(Kind.PHYSICS),
  NOT_CURTAILABLE(Kind.PHYSICS),

  PROGRAM_SHAPE(Kind.PHYSICS),
  POWER_WITHOUT_RUN(Kind.PHYSICS),
  PAUSE_POINT(Kind.PHYSICS),
  MAX_PAUSES(Kind.PHYSICS),
  MAX_PAUSE_TIME(Kind.PHYSICS),
  PAUSE_LENGTH(Kind.PHYSICS),
  RUN_UNDER_WAY(Kind.PHYSICS),
  RUN_WINDOW(Kind.REQUEST),
  RUN_LEFT_OUT(Kind.REQUEST),
  OPTIONAL_RUN_LEFT_OUT(Kind.REQUEST),

  POWER_RATING(Kind.PHYSICS),
  LEAST_POWER(Kind.PHYSICS),
  POWER_WHILE_AWAY(Kind.PHYSICS),
  LEVEL_CHANGE(Kind.PHYSICS),
  CAPACITY(Kind.PHYSICS),
  CHARGE_FROM(Kind.PHYSICS),
  DISCHARGE_TO(Kind.PHYSICS),
  ADAPTIVE_LEVELS(Kind.PHYSICS),
  CHARGE_STEPS(Kind.PHYSICS),
  CHARGE_CURVE(Kind.PHYSICS),
  NEVER_FEEDS(Kind.PHYSICS),
  KEEP_CHARGING(Kind.REQUEST),
  REACH(Kind.REQUEST),
  CIRCUIT_LIMIT(Kind.REQUEST),
  OUTAGE(Kind.PHYSICS),
  UNSERVED_LOAD(Kind.REQUEST),
  /** A final level that nobody asked for and that is out of reach. Files call it a final level. */
  DEFAULT_FINAL_LEVEL(Kind.REQUEST),
  MIN_LEVEL(Kind.REQUEST),
  MAX_LEVEL(Kind.REQUEST),
  FINAL_LEVEL(Kind.REQUEST),
  LEAVE_WITH(Kind.REQUEST),
  TRIP_ENERGY(Kind.REQUEST),

  TEMPERATURE_CHANGE(Kind.PHYSICS),
  HEATS_AND_COOLS(Kind.PHYSICS),
  MIN_TEMPERATURE(Kind.REQUEST),
  MAX_TEMPERATURE(Kind.REQUEST),
  FINAL_TEMPERATURE(Kind.REQUEST),
  /** As {@link #DEFAULT_FINAL_LEVEL}. */
  DEFAULT_FINAL_TEMPERATURE(Kind.REQUEST),
  REACH_TEMPERATURE(Kind.REQUEST),
  HEATING_UP_TO(Kind.PHYSICS),

  HEAT_BALANCE(Kind.PHYSICS),
  ENERGY_CONVERSION(Kind.PHYSICS),
  RAMP(Kind.PHYSICS),
  HEAT_DEMAND(Kind.REQUEST),

  MIN_OFF_TIME(Kind.PHYSICS),
  MAX_ON_TIME(Kind.PHYSICS),
  MAX_STARTS(Kind.PHYSICS),
  FILL_CHANGE(Kind.PHYSICS),
  MIN_ON_TIME(Kind.REQUEST),
  ENERGY_NEED(Kind.REQUEST),
  RUN_ORDER(Kind.REQUEST),
  MAX_GAP(Kind.REQUEST),
  ONE_AT_A_TIME(Kind.REQUEST),

  EARLIEST_START(Kind.CASE),
  NO_PAUSES(Kind.CASE),
  UNCONTROLLED_STORAGE(Kind.CASE);

  /** Where a rule comes from. Only a request may ever be missed. */
  public enum Kind {
    /** How the house and its devices work. */
    PHYSICS,
    /** What the scenario asks for. */
    REQUEST,
    /** What a case without full control leaves alone. */
    CASE
  }

  private final Kind kind;

  Rule(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** The name in files and messages. */
  public String label() {
    return name().replaceFirst("^DEFAULT_", "").toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
