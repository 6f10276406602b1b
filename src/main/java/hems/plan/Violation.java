package hems.plan;

import hems.scenario.time.Span;

/**
 * One rule that a plan breaks, over one stretch of time.
 *
 * @param device the name of a device or an inverter, or {@code grid}
 * @param when empty for a moment, such as a departure
 * @param amount by how much at worst, in {@code unit}; positive
 * @param message device, time and amount in plain words, on one line and without a full stop
 */
public record Violation(
    Rule rule, String device, Span when, double amount, String unit, String message) {
  public boolean isRequest() {
    return rule.kind() == Rule.Kind.REQUEST;
  }
}
