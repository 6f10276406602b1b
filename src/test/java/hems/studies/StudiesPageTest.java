package hems.studies;

import static hems.studies.ResultTable.headed;
import static hems.studies.ResultTable.pair;
import static hems.studies.ResultTable.percent;
import static hems.studies.ResultTable.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.scenario.time.Series;
import hems.text.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The tables of docs/studies.md are made from results/. {@code -Dreference.update=true} rewrites
 * them.
 */
class StudiesPageTest {
  private static final Path PAGE = Path.of("docs/studies.md");
  private static final Pattern TABLE =
      Pattern.compile("(?s)<!-- results: ([a-z ]+) -->\n.*?<!-- end of results -->");
  private static final String FULL = "full-control";

  private final ThesisTables thesis = new ThesisTables();
  private final MerdanogluTables merdanoglu = new MerdanogluTables();
  private final ShiraziTables shirazi = new ShiraziTables();
  private final ResultTable nagpal = ResultTable.of("nagpal-summary");

  @Test
  void everyTableIsWhatTheResultsGive() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String fresh =
        TABLE
            .matcher(page)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        "<!-- results: "
                            + found.group(1)
                            + " -->\n"
                            + String.join("\n", table(found.group(1)))
                            + "\n<!-- end of results -->"));
    if (Boolean.getBoolean("reference.update")) {
      Files.writeString(PAGE, fresh);
    } else {
      assertThat(page).containsPattern(TABLE).isEqualTo(fresh);
    }
  }

  @Test
  void mostInferredCostsAreWithinTwoPercent() {
    assertThat(near(thesis.errors(true))).isGreaterThanOrEqualTo(31);
  }

  /** The script works the parts out from the schedules, apart from the product's own index. */
  @Test
  void theDiscomfortOfShirazisDevicesAddsUpToTheSummarys() {
    for (ShiraziTables.Day day : ShiraziTables.DAYS) {
      assertThat(
              ShiraziTables.DEVICES.stream()
                  .mapToDouble(device -> shirazi.ours(device, day, "scheduled"))
                  .sum())
          .isCloseTo(shirazi.ours("temperature_discomfort", day, "scheduled"), within(1e-5));
    }
  }

  private List<String> table(String name) {
    return switch (name) {
      case "overview" -> overview();
      case "thesis cost" -> thesis.cost();
      case "inferred cost" -> thesis.inferredCost();
      case "thesis energy" -> thesis.energy();
      case "thesis pauses" -> thesis.pauses();
      case "thesis stored" -> thesis.stored();
      case "hassen" -> hassen();
      case "shirazi" -> shirazi.costs();
      case "shirazi discomfort" -> shirazi.discomfort();
      case "shirazi boiler" -> shirazi.boiler();
      case "nagpal" -> nagpal();
      case "merdanoglu" -> merdanoglu.costs();
      case "merdanoglu parts" -> merdanoglu.parts();
      case "merdanoglu alone" -> merdanoglu.alone();
      case "merdanoglu samples" -> merdanoglu.samples();
      default -> throw new IllegalArgumentException("no table is called " + name);
    };
  }

  private List<String> overview() {
    List<String> table = headed("study", "how close we come", "what is fitted");
    table.add(
        row(
            "İzmitligil (2016), as printed",
            closeness(thesis.errors(false)),
            "appliance and solar curves, to loads, imports and two uncontrolled costs"));
    table.add(
        row(
            "İzmitligil (2016), inferred",
            closeness(thesis.errors(true)),
            "the same, and the night price and the drive are inferred"));
    table.add(
        row(
            "Hassen (2010)",
            "its fridge and tank are reproduced; our plan for model A costs "
                + Decimals.fixed(
                    ResultTable.of("hassen-summary").number("cost", "hassen-a", FULL), 2)
                + " against 3.05, in other weather",
            "nothing"));
    table.add(
        row(
            "Shirazi and others (2015)",
            "the orderings only, since prices, weather and plant are unpublished",
            "nothing"));
    table.add(
        row(
            "Nagpal and others",
            "costs fall in the same order; we save "
                + percent(nagpalSaving(FULL))
                + " against 47%, or 38% at equal energy",
            "nothing"));
    table.add(
        row(
            "Merdanoğlu (2018)",
            "we save "
                + IntStream.range(0, 3)
                    .mapToObj(tariff -> percent(merdanoglu.savingPercent(tariff)))
                    .collect(Collectors.joining(", "))
                + " against 35%, 24%, 26%",
            "the unpublished weather, to the air conditioner's energy; a setpoint is guessed"));
    return table;
  }

  private static String closeness(double[] errors) {
    return near(errors)
        + " of 36 costs within 2%; mean error "
        + Decimals.fixed(Series.of(errors).mean(), 1)
        + "%";
  }

  private static long near(double[] errors) {
    return Arrays.stream(errors).filter(error -> error <= 2).count();
  }

  private static List<String> hassen() {
    ResultTable runs = ResultTable.of("hassen-summary");
    List<String> table =
        headed(
            "model",
            "uncontrolled, CAD",
            "full control",
            "proven gap",
            "published gap, after 60 s");
    for (String model : List.of("A", "B")) {
      String name = "hassen-" + model.toLowerCase(Locale.ROOT);
      table.add(
          row(
              model,
              runs.number("cost", name, "uncontrolled"),
              runs.number("cost", name, FULL),
              Decimals.atMost(runs.number("gap_pct", name, FULL), 2) + "%",
              model.equals("A") ? "8.5%" : "10.6%"));
    }
    return table;
  }

  private List<String> nagpal() {
    List<String> table =
        headed(
            "case",
            "energy cost, EUR",
            "saving",
            "peak, kW",
            "peak to average",
            "energy, kWh",
            "ours above the cap, kWh");
    table.add(nagpal("thermostats", 8.56, 9.0, 8.11, "186.5"));
    table.add(nagpal("thermal-only", 8.20, 7.3, 6.65, "184.8"));
    table.add(nagpal(FULL, 4.49, 4.7, 5.04, "157.4"));
    return table;
  }

  private String nagpal(String name, double cost, double peakKw, double peakToAverage, String kwh) {
    return row(
        name,
        pair(cost, nagpalFigure("import_cost", name)),
        percent(Math.floor(100 * (1 - cost / 8.56))) + " / " + percent(nagpalSaving(name)),
        pair(peakKw, nagpalFigure("peak_import_kw", name)),
        pair(peakToAverage, nagpalFigure("peak_to_average", name)),
        kwh + " / " + Decimals.fixed(nagpalFigure("import_kwh", name), 1),
        nagpalFigure("limit_excess_kwh", name));
  }

  private double nagpalSaving(String name) {
    return 100
        * (1 - nagpalFigure("import_cost", name) / nagpalFigure("import_cost", "thermostats"));
  }

  private double nagpalFigure(String column, String name) {
    return new ResultTable(
            nagpal.rows().stream().filter(run -> run.get("scenario").equals(name)).toList())
        .number(column);
  }
}
