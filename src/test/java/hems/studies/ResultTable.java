package hems.studies;

import static org.assertj.core.api.Assertions.assertThat;

import hems.text.Decimals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file of results, whose rows are found by their cells. */
record ResultTable(List<CSVRecord> rows) {
  static ResultTable of(String name) {
    return at(Path.of("results", name + ".csv"));
  }

  static ResultTable at(Path file) {
    try (CSVParser table =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
      return new ResultTable(table.getRecords());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A column of the one row that has all of these cells. */
  double number(String column, String... cells) {
    List<CSVRecord> found =
        rows.stream().filter(row -> row.toList().containsAll(List.of(cells))).toList();
    assertThat(found).as("the rows with %s", List.of(cells)).hasSize(1);
    return Double.parseDouble(found.get(0).get(column));
  }

  static String row(Object... cells) {
    return Stream.of(cells)
        .map(cell -> cell instanceof Double number ? Decimals.fixed(number, 2) : cell.toString())
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  static List<String> headed(String... headings) {
    return new ArrayList<>(List.of(row((Object[]) headings), "|" + "---|".repeat(headings.length)));
  }

  static String pair(double published, double ours) {
    return Decimals.fixed(published, 2) + " / " + Decimals.fixed(ours, 2);
  }

  static String percent(double value) {
    return Decimals.fixed(value, 0) + "%";
  }
}
