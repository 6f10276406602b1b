package hems.milp.export;

import static hems.milp.export.NamedModel.number;

import java.util.List;
import java.util.stream.IntStream;

/** CPLEX's LP format. */
final class LpFile {
  /** Some readers limit the length of a line. */
  private static final int TERMS_PER_LINE = 4;

  private final StringBuilder text = new StringBuilder();
  private final List<NamedModel.Column> columns;

  private LpFile(List<NamedModel.Column> columns) {
    this.columns = columns;
  }

  static String of(NamedModel model) {
    LpFile file = new LpFile(model.columns());
    file.text.append("Minimize\n");
    file.objective();
    file.text.append("\nSubject to\n");
    model.rows().forEach(file::row);
    file.text.append("Bounds\n");
    model.columns().forEach(file::bounds);
    List<String> integers =
        model.columns().stream()
            .filter(NamedModel.Column::integer)
            .map(NamedModel.Column::name)
            .toList();
    if (!integers.isEmpty()) {
      file.text.append("Generals\n ").append(String.join("\n ", integers)).append('\n');
    }
    return file.text.append("End\n").toString();
  }

  /** It names every column, since some readers refuse one that is in no row. */
  private void objective() {
    sum(
        "Obj",
        IntStream.range(0, columns.size())
            .mapToObj(i -> new NamedModel.Term(i, columns.get(i).cost()))
            .toList());
  }

  private void row(NamedModel.Row row) {
    sum(row.name(), row.terms());
    String sense =
        switch (row.sense()) {
          case AT_MOST -> " <= ";
          case EQUAL -> " = ";
          case AT_LEAST -> " >= ";
        };
    text.append(sense).append(number(row.side())).append('\n');
  }

  private void sum(String name, List<NamedModel.Term> terms) {
    text.append(' ').append(name).append(':');
    for (int i = 0; i < terms.size(); i++) {
      NamedModel.Term term = terms.get(i);
      text.append(i > 0 && i % TERMS_PER_LINE == 0 ? "\n  " : " ")
          .append(term.coefficient() < 0 ? '-' : '+')
          .append(number(Math.abs(term.coefficient())))
          .append(' ')
          .append(columns.get(term.column()).name());
    }
  }

  private void bounds(NamedModel.Column column) {
    String lower = Double.isFinite(column.lower()) ? number(column.lower()) : "-inf";
    String upper = Double.isFinite(column.upper()) ? " <= " + number(column.upper()) : "";
    text.append(' ').append(lower).append(" <= ").append(column.name()).append(upper).append('\n');
  }
}
