package hems.serve.work;

import hems.scenario.origin.Diagnostic;
import java.util.List;

/**
 * How a plan ended.
 *
 * @param errors why there is no result, or no plan for a case
 * @param files the names of the result's tables
 */
public record Conclusion(
    int exitCode, List<Diagnostic> errors, List<Diagnostic> warnings, List<String> files) {
  /** Of a plan that has yet to end. */
  public static final Conclusion NONE = new Conclusion(0, List.of(), List.of(), List.of());

  public Conclusion {
    errors = List.copyOf(errors);
    warnings = List.copyOf(warnings);
    files = List.copyOf(files);
  }
}
