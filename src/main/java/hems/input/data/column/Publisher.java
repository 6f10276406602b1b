package hems.input.data.column;

import hems.input.data.cell.Vocabulary;
import hems.input.data.query.RowTiming;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a publisher's files take for granted. It is used only where the file itself is silent.
 *
 * @param signature each entry is found among the names of the columns or of the facts
 * @param zone empty if the publisher has no fixed one
 */
public record Publisher(
    String name,
    List<Vocabulary> signature,
    String zone,
    Set<Habit> habits,
    List<Field> fields,
    List<SideRows> sideRows) {
  static final Publisher UNKNOWN = named("");

  public enum Habit {
    /** The rows make one typical year, whatever years they name. */
    TYPICAL_YEAR,
    /** Times are those of the home's own clock. */
    LOCAL_TIME,
    /** Times ignore summer time. */
    STANDARD_TIME,
    /** A row is an instant that stands for an hour. */
    HOURLY_INSTANTS,
    END_STAMPS,
    DAY_FIRST,
    MONTH_FIRST,
    /** Rows are written when a state changes, and energies are counters. */
    STATE_CHANGES,
    /** Every energy is that of its own row. */
    NO_COUNTERS,
    /** Rows run from sunrise to sunset, and the nights are zero. */
    DAYLIGHT_ONLY,
    /** A blank value with the status "no consumption" is zero. */
    BLANK_WHEN_UNUSED,
    /** A file may hold several answers for the same times. */
    NEWEST_ANSWER_WINS
  }

  /** Rows with one of these words in this column are of a series that users do not mean. */
  record SideRows(Vocabulary column, Vocabulary words) {}

  /**
   * What is known of some columns.
   *
   * @param unit empty if the file gives it
   * @param main the column that users mean, among those of its dimension
   */
  public record Field(Vocabulary names, String unit, boolean main, Optional<RowTiming> sampling) {}

  static Publisher named(String name, String... signature) {
    List<Vocabulary> marks = Stream.of(signature).map(Vocabulary::of).toList();
    return new Publisher(name, marks, "", Set.of(), List.of(), List.of());
  }

  Publisher in(String newZone) {
    return new Publisher(name, signature, newZone, habits, fields, sideRows);
  }

  Publisher with(Habit... newHabits) {
    return new Publisher(name, signature, zone, Set.of(newHabits), fields, sideRows);
  }

  Publisher main(String names, String unit) {
    return plus(new Field(Vocabulary.of(names), unit, true, Optional.empty()));
  }

  Publisher main(String names, String unit, RowTiming sampling) {
    return plus(new Field(Vocabulary.of(names), unit, true, Optional.of(sampling)));
  }

  Publisher other(String names, String unit) {
    return plus(new Field(Vocabulary.of(names), unit, false, Optional.empty()));
  }

  Publisher other(String names, String unit, RowTiming sampling) {
    return plus(new Field(Vocabulary.of(names), unit, false, Optional.of(sampling)));
  }

  private Publisher plus(Field field) {
    List<Field> more = new ArrayList<>(fields);
    more.add(field);
    return new Publisher(name, signature, zone, habits, more, sideRows);
  }

  Publisher without(String column, String words) {
    List<SideRows> more = new ArrayList<>(sideRows);
    more.add(new SideRows(Vocabulary.of(column), Vocabulary.of(words)));
    return new Publisher(name, signature, zone, habits, fields, more);
  }

  boolean isSideRow(DataColumn column, String label) {
    return sideRows.stream()
        .anyMatch(side -> side.column().covers(column.name()) && side.words().occursIn(label));
  }

  public boolean has(Habit habit) {
    return habits.contains(habit);
  }

  public Optional<Field> field(DataColumn column) {
    return fields.stream().filter(field -> field.names().covers(column.name())).findFirst();
  }

  boolean wrote(DataTable table) {
    return signature.stream()
        .allMatch(
            mark ->
                table.facts().text(mark).isPresent()
                    || table.columns().stream().anyMatch(column -> mark.fits(column.name())));
  }
}
