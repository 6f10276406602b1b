package hems.plan;

import java.util.List;

/** The ways to run a house that a study compares. */
public enum Case {
  UNCONTROLLED("uncontrolled"),
  RESOURCE_ONLY("resource-only"),
  FULL_CONTROL("full-control"),
  /** Full control within the limit of a feeder that other homes share. */
  COORDINATED("coordinated");

  /** Those that a house can be planned for by itself. */
  public static final List<Case> ALONE = List.of(UNCONTROLLED, RESOURCE_ONLY, FULL_CONTROL);

  private final String label;

  Case(String label) {
    this.label = label;
  }

  /** The case whose rules the devices follow. */
  public Case rules() {
    return this == COORDINATED ? FULL_CONTROL : this;
  }

  /** The name in files and on the command line. */
  public String label() {
    return label;
  }
}
