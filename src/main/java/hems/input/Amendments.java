package hems.input;

import hems.input.keys.ListPeriod;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What has been changed for good in a scenario that is planned again and again. It is read as if it
 * stood in the file. A plain list stays at the times that it was written for, wherever a later plan
 * starts.
 *
 * @param ofTheFile the period of the file's own lists; null spreads them over each plan
 */
public record Amendments(@Nullable ListPeriod ofTheFile, List<Amendment> changes) {
  public static final Amendments NONE = new Amendments(null, List.of());

  /** YAML for a dotted path. */
  public record Amendment(String path, String value, ListPeriod period) {
    private boolean holds(String other) {
      return other.equals(path) || other.startsWith(path + ".");
    }
  }

  public Amendments {
    changes = List.copyOf(changes);
  }

  /** One for the same path keeps its turn, since later items of a list may build on it. */
  public Amendments with(String path, String value, ListPeriod period) {
    Amendment change = new Amendment(path.replaceAll("\\[(\\d+)]", ".$1"), value, period);
    List<Amendment> all = new ArrayList<>(changes);
    all.replaceAll(earlier -> earlier.path().equals(change.path()) ? change : earlier);
    all.removeIf(earlier -> !earlier.equals(change) && change.holds(earlier.path()));
    return new Amendments(
        ofTheFile, all.contains(change) ? all : Lists.followedBy(all, List.of(change)));
  }

  Overrides overrides() {
    Overrides overrides = Overrides.NONE;
    for (Amendment change : changes) {
      overrides = overrides.set(change.path(), change.value());
    }
    return overrides;
  }

  Optional<ListPeriod> periodOf(String path) {
    return changes.stream()
        .filter(change -> change.holds(path))
        .reduce((earlier, later) -> later)
        .map(Amendment::period)
        .or(() -> Optional.ofNullable(ofTheFile));
  }
}
