package hems.optimise.model;

import hems.scenario.time.Span;

/**
 * Neighbouring slots that are alike in everything, and so share their variables. That loses
 * nothing: all their rules are linear, so the mean of any plan over them is a plan of equal cost.
 */
public record Period(int index, Span span, double hours) {
  /** The first slot, which stands for all. */
  public int slot() {
    return span.from();
  }
}
