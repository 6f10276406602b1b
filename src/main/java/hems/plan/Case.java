package hems.plan;

/** The three ways to run a house that a study compares. */
public enum Case {
  UNCONTROLLED("uncontrolled"),
  RESOURCE_ONLY("resource-only"),
  FULL_CONTROL("full-control");

  private final String label;

  Case(String label) {
    this.label = label;
  }

  /** The name in files and on the command line. */
  public String label() {
    return label;
  }
}
