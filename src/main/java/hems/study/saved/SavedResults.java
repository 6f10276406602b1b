package hems.study.saved;

import hems.audit.Audit;
import hems.input.data.table.Row;
import hems.input.fault.InputException;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Figures;
import hems.plan.Plan;
import hems.plan.Status;
import hems.plan.Verdict;
import hems.scenario.Scenario;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import hems.scenario.tariff.Grid;
import hems.simulate.Uncontrolled;
import hems.study.Setting;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder of one scenario's results, or one schedule in it, read back for the audit. */
public final class SavedResults {
  public static final String SUMMARY = "summary.csv";
  public static final String SAMPLES = "samples.csv";
  public static final String SETTINGS = "hems-settings.txt";
  private static final double COST_TOLERANCE = 1e-4;
  private static final double RELATIVE_COST_TOLERANCE = 1e-5;

  private final Path folder;
  private final List<Path> schedules;

  /**
   * One schedule's audit.
   *
   * @param savedCost what the summary beside it says
   * @param warnings about wrong values in columns that the audit does not use
   */
  public record Checked(
      Path file,
      Case planCase,
      Verdict verdict,
      Bill bill,
      OptionalDouble savedCost,
      List<Diagnostic> warnings) {
    public boolean differsFromSummary() {
      double tolerance = COST_TOLERANCE + RELATIVE_COST_TOLERANCE * Math.abs(bill.cost());
      return savedCost.stream().anyMatch(cost -> Math.abs(cost - bill.cost()) > tolerance);
    }
  }

  /** What the summary says of a case. Without one, a schedule is held to every request. */
  private record Claim(Status status, OptionalDouble cost) {
    static final Claim NONE = new Claim(Status.FEASIBLE, OptionalDouble.empty());
  }

  public SavedResults(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(Origin.of(path.toString(), 0), "no such folder or file");
    }
    folder = Files.isDirectory(path) ? path : path.resolveSibling("");
    schedules = Files.isDirectory(path) ? schedulesIn(path) : List.of(path);
  }

  /** The content of {@link #SETTINGS}. */
  public static String settingsText(List<Setting> settings) {
    return settings.stream()
        .map(setting -> setting.toString().replaceAll("\\R", " ") + "\n")
        .collect(Collectors.joining());
  }

  /** The settings with which the results were made. */
  public List<Setting> settings() {
    Path file = folder.resolve(SETTINGS);
    if (!Files.exists(file)) {
      return List.of();
    }
    try {
      return Files.readAllLines(file).stream()
          .filter(line -> !line.isBlank())
          .map(Setting::parse)
          .toList();
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          Origin.of(file.toString(), 0),
          "expected a PATH=VALUE on each line, in UTF-8; --no-saved-settings does without it");
    }
  }

  public List<Checked> check(Scenario scenario) {
    if (Files.exists(folder.resolve(SAMPLES))) {
      throw new InputException(
          Origin.of(folder.toString(), 0),
          "these schedules were made with --samples and hold means, which no single day has; each sample was audited when they were made");
    }
    Plan model = Uncontrolled.plan(scenario);
    Map<Case, Claim> claims = claims();
    return schedules.stream()
        .map(file -> check(file, scenario, model, claims.getOrDefault(caseOf(file), Claim.NONE)))
        .toList();
  }

  private static Checked check(Path file, Scenario scenario, Plan model, Claim claim) {
    ScheduleFile schedule = new ScheduleFile(file, scenario.time());
    Plan plan = schedule.plan(model);
    Verdict verdict = Audit.verdict(scenario, caseOf(file), claim.status(), plan);
    Figures figures = Figures.of(scenario, plan);
    Grid grid = scenario.grid();
    List<Diagnostic> warnings =
        Stream.of(
                schedule.disagreement(ScheduleColumns.BUY_PRICE, grid.buy(), "grid.buy"),
                schedule.disagreement(ScheduleColumns.SELL_PRICE, grid.sell(), "grid.sell"),
                schedule.disagreement(ScheduleColumns.LOAD, figures.loadKw(), "the loads' sum"))
            .flatMap(Optional::stream)
            .toList();
    return new Checked(file, caseOf(file), verdict, figures.bill(), claim.cost(), warnings);
  }

  private static List<Path> schedulesIn(Path folder) {
    List<Path> files =
        Arrays.stream(Case.values())
            .map(ScheduleColumns::fileName)
            .flatMap(name -> Stream.of(name, name.replace(".csv", ".xlsx")))
            .map(folder::resolve)
            .filter(Files::exists)
            .toList();
    if (files.isEmpty()) {
      throw new InputException(
          Origin.of(folder.toString(), 0),
          "no schedule here: expected the folder of one scenario's results, with a file such as "
              + ScheduleColumns.fileName(Case.FULL_CONTROL));
    }
    return files;
  }

  /** The case in a file's name; without one, full control, in which every device may move. */
  private static Case caseOf(Path file) {
    return Arrays.stream(Case.values())
        .filter(each -> String.valueOf(file.getFileName()).contains(each.label()))
        .findFirst()
        .orElse(Case.FULL_CONTROL);
  }

  private Map<Case, Claim> claims() {
    Map<Case, Claim> claims = new EnumMap<>(Case.class);
    if (Files.exists(folder.resolve(SUMMARY))) {
      Sheet sheet = new Sheet(folder.resolve(SUMMARY), SummaryRow.STATUS);
      OptionalInt planCase = sheet.find(SummaryRow.CASE);
      OptionalInt status = sheet.find(SummaryRow.STATUS);
      OptionalInt cost = sheet.find(Figure.COST.label());
      for (Row row : sheet.rows()) {
        Status claimed = SummaryRow.statusLabelled(Sheet.text(row, status)).orElse(Status.FEASIBLE);
        SummaryRow.caseLabelled(Sheet.text(row, planCase))
            .ifPresent(each -> claims.put(each, new Claim(claimed, sheet.number(row, cost))));
      }
    }
    return claims;
  }
}
