package hems.input.data;

import hems.input.data.check.Noon;
import hems.input.data.query.Coordinates;
import hems.input.data.query.Plane;
import hems.scenario.origin.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What was understood of a file.
 *
 * @param phrases in plain words: column, unit, zone and step
 * @param untimed the values have no times, and so are spread over the horizon
 * @param currency of a price, to compare by {@link Money#mayBeSame}
 * @param plane of an irradiance, where the file says
 * @param noons of sunlight, to compare with a site that the file does not give
 */
public record FileReading(
    List<String> phrases,
    boolean untimed,
    List<Diagnostic> warnings,
    Optional<String> currency,
    Optional<Coordinates> site,
    Optional<Plane> plane,
    List<Noon> noons) {
  public FileReading {
    noons = List.copyOf(noons);
    phrases = List.copyOf(phrases);
    warnings = List.copyOf(warnings);
  }

  /** What is wrong if the file's days are not centred on the sun's at this place. */
  public Optional<String> doubtAt(Coordinates place) {
    return noons.stream().flatMap(noon -> noon.doubtAt(place).stream()).findFirst();
  }

  /** The phrases as one line. */
  public String account() {
    return String.join("; ", phrases);
  }

  /** The parts of the light on the panels add up to all of it; other sums have no known plane. */
  FileReading plus(FileReading other) {
    boolean onPanels =
        other.plane.equals(Optional.of(Plane.PANEL_COMPONENT))
            && plane.filter(Set.of(Plane.PANEL, Plane.PANEL_COMPONENT)::contains).isPresent();
    List<String> both = new ArrayList<>(phrases);
    List<String> news = other.phrases.stream().filter(phrase -> !phrases.contains(phrase)).toList();
    both.add("plus " + String.join("; ", news));
    return new FileReading(
        both,
        untimed || other.untimed,
        Stream.concat(warnings.stream(), other.warnings.stream()).distinct().toList(),
        currency.or(other::currency),
        site,
        onPanels ? Optional.of(Plane.PANEL) : Optional.empty(),
        noons);
  }
}
