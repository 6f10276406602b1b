package hems.plan.timetable;

/**
 * How far a device may depart from its plan for the sake of fewer rows and rounder values. What one
 * row leaves undone may be missed at a limit hours later; then the search starts again with less.
 */
enum Leeway {
  WIDE(1),
  NARROW(0.1),
  NONE(0.02);

  /** Of what counts as near enough. */
  final double share;

  Leeway(double share) {
    this.share = share;
  }
}
