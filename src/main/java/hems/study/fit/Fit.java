package hems.study.fit;

import hems.input.data.FileSamples.Sample;
import hems.input.device.common.Activity;
import hems.input.fault.InputException;
import hems.input.unit.Dimension;
import hems.numeric.Epsilon;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a log says about a thermal device.
 *
 * @param response with its power in shares of full power
 * @param ratedKw empty for a log of on and off, unless the user gave it
 * @param outdoorC the log's mean, if it is of a room
 * @param meanUse in L/h, or 1 for activity; empty without such a column
 * @param powerLeads whether a row's power fits the change up to that row, rather than after it
 */
public record Fit(
    Response response,
    OptionalDouble ratedKw,
    DoubleSummaryStatistics temperatureC,
    double lastC,
    OptionalDouble outdoorC,
    OptionalDouble meanUse,
    boolean powerLeads,
    List<Diagnostic> warnings) {

  private static final double COLDEST_ROOM_C = 15;
  private static final double WARMEST_ROOM_C = 30;

  public static Fit of(LogQuery query) {
    LogColumns columns = new LogColumns(query.file());
    Optional<List<Sample>> outdoor =
        query.outdoor().map(source -> columns.read(source, Dimension.TEMPERATURE));
    List<Sample> temperatures = columns.temperatures(query.temperature(), outdoor);
    Power power = Power.read(query, columns);
    Optional<List<Sample>> use = query.use().map(column -> use(column, columns));
    Log log = new Log(temperatures, power.shares(), outdoor, use);
    Optional<Response> after =
        Response.of(log.stretches(false), outdoor.isPresent(), use.isPresent());
    Optional<Response> before =
        Response.of(log.stretches(true), outdoor.isPresent(), use.isPresent());
    Response best =
        Stream.concat(after.stream(), before.stream())
            .min(Comparator.comparingDouble(Response::stepErrorK))
            .orElseThrow(
                () ->
                    fault(
                        query,
                        "the log is too short or too steady; it needs an hour or more, with the device both running and resting"
                            + (use.isPresent() ? ", and a use that varies" : "")));
    checkPlausible(query, best);
    DoubleSummaryStatistics range =
        temperatures.stream().mapToDouble(Sample::value).summaryStatistics();
    List<Diagnostic> warnings = new ArrayList<>(columns.warnings());
    if (outdoor.isEmpty()
        && range.getAverage() > COLDEST_ROOM_C
        && range.getAverage() < WARMEST_ROOM_C) {
      warnings.add(
          new Diagnostic(
              Origin.of(query.file().toString(), 0),
              "these look like a room's temperatures; to fit a room, give --outdoor"));
    }
    return new Fit(
        best,
        power.ratedKw(),
        range,
        temperatures.get(temperatures.size() - 1).value(),
        outdoor.stream().flatMap(List::stream).mapToDouble(Sample::value).average(),
        use.stream().flatMap(List::stream).mapToDouble(Sample::value).average(),
        !after.equals(Optional.of(best)),
        List.copyOf(warnings));
  }

  private static List<Sample> use(LogQuery.Use use, LogColumns columns) {
    if (use.isHotWater()) {
      return columns.read(use.source(), Dimension.FLOW);
    }
    List<Sample> load = columns.read(use.source(), Dimension.POWER);
    Series activity = Activity.aboveBase(Series.of(load.size(), row -> load.get(row).value()));
    return IntStream.range(0, load.size())
        .mapToObj(
            row -> new Sample(load.get(row).start(), load.get(row).seconds(), activity.at(row)))
        .toList();
  }

  public boolean heats() {
    return response.perPower() > 0;
  }

  private static void checkPlausible(LogQuery query, Response response) {
    if (Math.abs(response.perPower()) < Epsilon.NEGLIGIBLE) {
      throw fault(query, "the power has no effect on the temperature; check both columns");
    }
    if (query.use().filter(use -> use.isHotWater() != response.perPower() > 0).isPresent()) {
      throw fault(
          query,
          "--hot-water is for a device that power warms, and --activity for one that it cools");
    }
    if (response.perUse() * response.perPower() > 0) {
      throw fault(
          query,
          "use moves the temperature the same way as power; check the column, or leave it out");
    }
    if (query.outdoor().isPresent() && response.leak() <= 0) {
      throw fault(
          query,
          "the temperature does not follow the outdoor one; check the columns, or log for some days");
    }
    if (query.outdoor().isEmpty() && response.drift() * response.perPower() > 0) {
      throw fault(
          query,
          "the temperature moves the same way with and without power; for a room, give --outdoor");
    }
  }

  private static InputException fault(LogQuery query, String message) {
    return new InputException(Origin.of(query.file().toString(), 0), message);
  }

  /** The power column as shares of full power. */
  private record Power(List<Sample> shares, OptionalDouble ratedKw) {
    /** A start's surge is no measure of full power. */
    private static final double FULL_QUANTILE = 0.95;

    /** A column without a unit may hold only 0 for off and 1 for on. */
    static Power read(LogQuery query, LogColumns columns) {
      try {
        return inKw(columns.read(query.power(), Dimension.POWER), query.ratedKw());
      } catch (InputException notPower) {
        return columns
            .onOff(query.power())
            .map(states -> new Power(states, query.ratedKw()))
            .orElseThrow(() -> notPower);
      }
    }

    private static Power inKw(List<Sample> samples, OptionalDouble given) {
      double meanKw = samples.stream().mapToDouble(Sample::value).average().orElse(0);
      double[] running =
          samples.stream()
              .mapToDouble(Sample::value)
              .filter(kw -> kw > Math.max(0, meanKw))
              .sorted()
              .toArray();
      double fullKw =
          given.orElse(running.length == 0 ? 1 : running[(int) (FULL_QUANTILE * running.length)]);
      return new Power(
          samples.stream()
              .map(each -> new Sample(each.start(), each.seconds(), each.value() / fullKw))
              .toList(),
          OptionalDouble.of(fullKw));
    }
  }
}
