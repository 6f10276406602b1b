package hems.study.summary;

import hems.plan.Case;
import hems.plan.Status;
import hems.scenario.time.Series;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A row of the summary. It is small, since a batch keeps all of its rows.
 *
 * @param planCase empty in the one row of a scenario that could not be read
 * @param figures as written, in the order of {@link Figure#ALL}; NaN where there is none
 * @param message why there is no plan, or which requests it misses
 */
public record SummaryRow(Optional<Case> planCase, Status status, Series figures, String message) {
  public static final String SCENARIO = "scenario";
  public static final String CASE = "case";
  public static final String STATUS = "status";
  private static final int FIRST_FIGURE = 2;
  private static final int MESSAGE = FIRST_FIGURE + Figure.LEADING.size();

  /** The cells up to the message, which every version writes. */
  public static final int LEADING_CELLS = MESSAGE + 1;

  public static List<SummaryRow> of(StudyResult study) {
    return study.cases().stream().map(result -> of(study, result)).toList();
  }

  public static SummaryRow of(StudyResult study, CaseResult result) {
    if (result instanceof CaseResult.Audited audited) {
      Series figures =
          Series.of(Figure.ALL.size(), i -> asWritten(Figure.ALL.get(i).of(study, audited)));
      return new SummaryRow(
          Optional.of(result.planCase()), result.status(), figures, shortfalls(audited));
    }
    String message = ((CaseResult.Unplanned) result).message();
    return withoutPlan(Optional.of(result.planCase()), result.status(), message);
  }

  public static SummaryRow withoutPlan(Optional<Case> planCase, Status status, String message) {
    return new SummaryRow(
        planCase, status, Series.constant(Figure.ALL.size(), Double.NaN), message);
  }

  /** The names of {@link #cells}. */
  public static List<String> header() {
    List<String> header = new ArrayList<>(List.of(CASE, STATUS));
    Figure.ALL.forEach(figure -> header.add(figure.label()));
    header.add(MESSAGE, "message");
    return header;
  }

  /** The reverse of {@link #cells}. The figures that an earlier version did not write are empty. */
  public static SummaryRow ofCells(List<String> cells) {
    List<String> numbers = new ArrayList<>(cells.subList(FIRST_FIGURE, cells.size()));
    String message = numbers.remove(MESSAGE - FIRST_FIGURE);
    Series figures =
        Series.of(Figure.ALL.size(), i -> i < numbers.size() ? number(numbers.get(i)) : Double.NaN);
    return new SummaryRow(
        caseLabelled(cells.get(0)),
        statusLabelled(cells.get(1)).orElse(Status.ERROR),
        figures,
        message);
  }

  public static Optional<Case> caseLabelled(String label) {
    return Arrays.stream(Case.values()).filter(c -> c.label().equalsIgnoreCase(label)).findFirst();
  }

  public static Optional<Status> statusLabelled(String label) {
    return Arrays.stream(Status.values())
        .filter(status -> status.label().equalsIgnoreCase(label))
        .findFirst();
  }

  public List<String> cells() {
    List<String> cells = new ArrayList<>(List.of(caseLabel(), status.label()));
    figures.stream().mapToObj(Decimals::cell).forEach(cells::add);
    cells.add(MESSAGE, message);
    return cells;
  }

  public String caseLabel() {
    return planCase.map(Case::label).orElse("");
  }

  public OptionalDouble get(Figure figure) {
    double value = figures.at(Figure.ALL.indexOf(figure));
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The first of several messages, and how many follow. */
  public static String firstOf(List<String> messages) {
    if (messages.isEmpty()) {
      return "";
    }
    String first = messages.get(0).lines().findFirst().orElse("");
    return messages.size() == 1 ? first : first + " (and " + (messages.size() - 1) + " more)";
  }

  private static String shortfalls(CaseResult.Audited result) {
    return firstOf(result.shortfalls().stream().map(shortfall -> shortfall.message()).toList());
  }

  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  private static double asWritten(OptionalDouble value) {
    return value.isPresent() ? Decimals.asWritten(value.getAsDouble()) : Double.NaN;
  }
}
