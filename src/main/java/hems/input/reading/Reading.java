package hems.input.reading;

import hems.scenario.Scenario;
import hems.scenario.origin.Diagnostic;
import hems.scenario.random.Uncertainty;
import java.nio.file.Path;
import java.util.List;

/**
 * A scenario, and what was learnt in reading it.
 *
 * @param files the scenario, its houses and its data files, each once and absolute
 */
public record Reading(
    Scenario scenario,
    List<Diagnostic> warnings,
    List<Path> files,
    List<NamedSeries> series,
    Uncertainty uncertainty) {
  public Reading {
    warnings = List.copyOf(warnings);
    files = List.copyOf(files);
    series = List.copyOf(series);
  }
}
