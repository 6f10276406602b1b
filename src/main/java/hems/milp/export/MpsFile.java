package hems.milp.export;

import static hems.milp.export.NamedModel.number;

import java.util.ArrayList;
import java.util.List;

/** Free MPS. */
final class MpsFile {
  private final StringBuilder text = new StringBuilder();

  private MpsFile() {}

  static String of(NamedModel model) {
    MpsFile file = new MpsFile();
    file.text.append("NAME hems FREE\nROWS\n N COST\n");
    model.rows().forEach(row -> file.line(letter(row.sense()), row.name()));
    file.text.append("COLUMNS\n");
    file.columns(model);
    file.text.append("RHS\n");
    model.rows().stream()
        .filter(row -> row.side() != 0)
        .forEach(row -> file.line("RHS", row.name(), number(row.side())));
    file.text.append("BOUNDS\n");
    model.columns().forEach(file::bounds);
    return file.text.append("ENDATA\n").toString();
  }

  private static String letter(NamedModel.Sense sense) {
    return switch (sense) {
      case AT_MOST -> "L";
      case EQUAL -> "E";
      case AT_LEAST -> "G";
    };
  }

  private void columns(NamedModel model) {
    List<List<String>> entries = new ArrayList<>();
    model
        .columns()
        .forEach(column -> entries.add(new ArrayList<>(List.of("COST " + number(column.cost())))));
    for (NamedModel.Row row : model.rows()) {
      row.terms()
          .forEach(
              term ->
                  entries.get(term.column()).add(row.name() + " " + number(term.coefficient())));
    }
    boolean amongIntegers = false;
    for (int i = 0; i < entries.size(); i++) {
      NamedModel.Column column = model.columns().get(i);
      if (column.integer() != amongIntegers) { // the last column, the constant, ends a stretch
        amongIntegers = column.integer();
        line("MARKER", "'MARKER'", amongIntegers ? "'INTORG'" : "'INTEND'");
      }
      entries.get(i).forEach(entry -> line(column.name(), entry));
    }
  }

  /** Both are written, since readers differ on what an integer's are otherwise. */
  private void bounds(NamedModel.Column column) {
    bound("LO", "MI", column.name(), column.lower());
    bound("UP", "PL", column.name(), column.upper());
  }

  private void bound(String finite, String infinite, String name, double value) {
    if (Double.isFinite(value)) {
      line(finite, "BOUND", name, number(value));
    } else {
      line(infinite, "BOUND", name);
    }
  }

  private void line(String... fields) {
    text.append(' ').append(String.join(" ", fields)).append('\n');
  }
}
