package hems.input.data;

import hems.input.data.query.Coordinates;
import hems.input.data.query.Plane;
import hems.scenario.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What was understood of a file.
 *
 * @param account one line in plain words: column, unit, zone and step
 * @param currency of a price, to compare by {@link Money#mayBeSame}
 * @param plane of an irradiance, where the file says
 */
public record FileReading(
    String account,
    List<Diagnostic> warnings,
    Optional<String> currency,
    Optional<Coordinates> site,
    Optional<Plane> plane) {
  public FileReading {
    warnings = List.copyOf(warnings);
  }

  /** The parts of the light on the panels add up to all of it; other sums have no known plane. */
  FileReading plus(FileReading other) {
    boolean onPanels =
        other.plane.equals(Optional.of(Plane.PANEL_COMPONENT))
            && plane.filter(Set.of(Plane.PANEL, Plane.PANEL_COMPONENT)::contains).isPresent();
    List<String> said = List.of(account.split("; ", -1));
    List<String> news =
        Stream.of(other.account.split("; ", -1)).filter(phrase -> !said.contains(phrase)).toList();
    return new FileReading(
        account + "; plus " + String.join("; ", news),
        Stream.concat(warnings.stream(), other.warnings.stream()).distinct().toList(),
        currency.or(other::currency),
        site,
        onPanels ? Optional.of(Plane.PANEL) : Optional.empty());
  }
}
