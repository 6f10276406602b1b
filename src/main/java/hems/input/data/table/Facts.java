package hems.input.data.table;

import hems.input.data.cell.Names;
import hems.input.data.cell.Numeral;
import hems.input.data.cell.Vocabulary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * What a file states outside its rows: a site, a unit, a zone. The first statement of each wins.
 */
public final class Facts {
  private static final int MOST = 2_000;
  private static final int LONGEST_TITLE = 200;
  private static final String UNIT_OF = "unit of ";
  private static final Pattern IN_UNIT =
      Pattern.compile("(\\w+) (?:(?:are|is) )?in (\\S*[^\\s.,;)])");

  private final Map<String, String> values = new LinkedHashMap<>();

  /** The value of the first fact whose whole name is in the vocabulary. */
  public Optional<String> text(Vocabulary names) {
    return values.keySet().stream().filter(names::covers).findFirst().map(values::get);
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(Names.key(name)));
  }

  /** What the first of these subjects is said to be in: "prices in EUR/MWh", "times are in UTC". */
  public Optional<String> unitOf(List<String> subjects) {
    return subjects.stream().flatMap(subject -> text(UNIT_OF + subject).stream()).findFirst();
  }

  public OptionalDouble number(Vocabulary names) {
    Numeral numeral = Numeral.parse(text(names).orElse(""));
    return numeral == null ? OptionalDouble.empty() : OptionalDouble.of(numeral.value());
  }

  public void add(String name, String value) {
    if (values.size() < MOST && !value.isEmpty()) {
      values.putIfAbsent(Names.key(name), value);
    }
  }

  /** Takes over what is stated above an earlier table of the file. */
  void inherit(Facts earlier) {
    earlier.values.forEach(values::putIfAbsent);
  }

  /** Reads title lines: {@code name: value}, a name and a value, or names above their values. */
  void addAll(List<Row> lines) {
    for (int i = 0; i < lines.size(); i++) {
      Row row = lines.get(i);
      row.cells().forEach(this::addUnits);
      int colon = row.cell(0).indexOf(':');
      if (row.width() > 2 && i + 1 < lines.size()) {
        for (int cell = 0; cell < row.width(); cell++) {
          add(row.cell(cell), lines.get(i + 1).cell(cell));
        }
      } else if (row.width() == 2 && (colon < 0 || row.cell(0).endsWith(":"))) {
        add(row.cell(0), row.cell(1));
      } else if (colon > 0) {
        add(row.cell(0).substring(0, colon), row.cell(0).substring(colon + 1).strip());
      }
    }
  }

  private void addUnits(String title) {
    if (title.length() <= LONGEST_TITLE && title.contains(" in ")) {
      IN_UNIT.matcher(title).results().forEach(said -> add(UNIT_OF + said.group(1), said.group(2)));
    }
  }
}
