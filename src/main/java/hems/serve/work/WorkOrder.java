package hems.serve.work;

import hems.input.Amendments;
import hems.scenario.origin.Diagnostic;
import java.time.Instant;
import java.util.List;

/**
 * All that a plan needs besides its files. It is stored, so the plan is the same after a restart.
 *
 * @param scenario its name among the files
 * @param arguments options as {@code solve} takes them
 * @param nowMillis where the reader's clock stands
 * @param previous the id of a plan to go on from, or empty
 * @param warnings about how it was accepted, for its result
 */
public record WorkOrder(
    String scenario,
    List<String> arguments,
    long nowMillis,
    Amendments amendments,
    String previous,
    List<Diagnostic> warnings) {
  public WorkOrder {
    arguments = List.copyOf(arguments);
    warnings = List.copyOf(warnings);
  }

  public WorkOrder(
      String scenario,
      List<String> arguments,
      long nowMillis,
      Amendments amendments,
      String previous) {
    this(scenario, arguments, nowMillis, amendments, previous, List.of());
  }

  public WorkOrder withWarnings(List<Diagnostic> others) {
    return new WorkOrder(scenario, arguments, nowMillis, amendments, previous, others);
  }

  public Instant now() {
    return Instant.ofEpochMilli(nowMillis);
  }
}
