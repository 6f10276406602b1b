package hems.input.yaml;

import java.util.Optional;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Watches one list or mapping for numbers like {@code 0,25}, which YAML splits at the comma. */
final class DecimalCommas {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");

  private String previous = "";
  private int previousEnd = -2;
  private boolean previousWasFraction;
  private boolean tightRun;
  private int items;
  private int fractions;
  private boolean unitAfterFraction;
  private String example = "";

  /** Whether the event that was last seen could be the digits after a decimal comma. */
  boolean sawFraction() {
    return previousWasFraction;
  }

  void see(Event event) {
    String text = event instanceof ScalarEvent scalar && scalar.isPlain() ? scalar.getValue() : "";
    boolean isFraction =
        event.getStartMark().getIndex() == previousEnd + 1
            && !text.isEmpty()
            && Character.isDigit(text.charAt(0))
            && WHOLE.matcher(previous).matches();
    if (isFraction) {
      tightRun |= previousWasFraction || text.contains(".");
      unitAfterFraction |= !WHOLE.matcher(text).matches();
      example = fractions++ == 0 ? previous + "," + text : example;
    }
    items++;
    previous = text;
    previousEnd = event.getEndMark().getIndex();
    previousWasFraction = isFraction;
  }

  /** A list is in doubt if it has such pairs, unless it is simply written without spaces. */
  Optional<String> doubt() {
    if (fractions == 0 || tightRun || (items == 2 && !unitAfterFraction)) {
      return Optional.empty();
    }
    return Optional.of(
        "in a list, %s could be one number or two; write %s for one, or a space after the comma"
            .formatted(example, example.replace(',', '.')));
  }
}
