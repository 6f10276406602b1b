package hems.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A house whose costs can be worked out by hand, and ways to look at files. */
final class Fixtures {
  /**
   * The load costs 0.30 + 0.30 + 0.10 + 0.20 = 0.90. The washer adds 0.60 at 00:00, or 0.20 at
   * 02:00.
   */
  static final String HOME =
      """
      step: 1 h
      horizon: 4 h
      grid:
        buy: [0.30, 0.30, 0.10, 0.20]
      devices:
        base: {type: load, power: 1 kW}
        washer:
          type: controllable
          modes:
            quick: {phases: [{power: 2 kW, for: 1 h}]}
          runs: [{mode: quick, window: 00:00-04:00}]
      """;

  /** Emptying it in the dear hours saves 0.60, of which 2 kWh × 0.225 is stored energy. */
  static final String BATTERY =
      "  battery: {type: battery, capacity: 2 kWh, initial_level: 100%, final_level: free,"
          + " charge_power: 1 kW, charge_from: generation, uncontrolled: idle}\n";

  private Fixtures() {}

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static void replace(Path file, String text, String replacement) throws IOException {
    String content = Files.readString(file);
    if (!content.contains(text)) {
      throw new AssertionError(file + " lacks " + text + ":\n" + content);
    }
    Files.writeString(file, content.replace(text, replacement));
  }

  static List<CSVRecord> rows(Path file) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = format.parse(new StringReader(Files.readString(file)))) {
      return parser.getRecords();
    }
  }

  static List<String> column(Path file, String name) throws IOException {
    return rows(file).stream().map(row -> row.get(name)).toList();
  }

  /** The content of every file under a folder, the journal aside, by its path from there. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.endsWith(".hems-journal")) {
          contents.put(folder.relativize(file).toString(), Files.readString(file));
        }
      }
    }
    return contents;
  }
}
