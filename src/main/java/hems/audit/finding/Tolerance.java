package hems.audit.finding;

/** How far a right plan's numbers may be off, in kW or kWh. */
public final class Tolerance {
  /** One cell: half a unit of the fourth decimal, and a solver's own tolerance. */
  public static final double CELL = 5e-5 + 1e-5;

  private Tolerance() {}

  /** A sum of cells, each of which may be rounded the same way. */
  public static double ofCells(int count) {
    return count * CELL;
  }
}
