package hems.input.data;

import hems.input.Problem;
import java.util.List;
import java.util.Optional;

/**
 * What was understood of a file.
 *
 * @param account one line in plain words: column, unit, zone and step
 * @param currency of a price, to compare by {@link Money#mayBeSame}
 * @param plane of an irradiance, where the file says
 */
public record Reading(
    String account,
    List<Problem> warnings,
    Optional<String> currency,
    Optional<Site> site,
    Optional<Plane> plane) {
  public Reading {
    warnings = List.copyOf(warnings);
  }
}
