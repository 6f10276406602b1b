package hems.input;

import hems.input.device.DeviceTypes;
import hems.input.fault.InputException;
import hems.input.keys.Context;
import hems.input.keys.Value;
import hems.input.tariff.GridKeys;
import hems.scenario.Device;
import hems.scenario.Outlook;
import hems.scenario.Scenario;
import hems.scenario.origin.Diagnostic;
import hems.scenario.random.RandomSeries;
import hems.scenario.random.RandomUse;
import hems.scenario.random.Uncertainty;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes a scenario anew with drawn values in its random series. The parts that hold one are read
 * again, so whatever their readers work out from a series follows the drawn values too.
 */
record Redrawing(
    Scenario forecast,
    Value top,
    Function<Value, Scenario> wholeReader,
    Set<String> randomParts,
    boolean partsSuffice) {
  private static final String GRID = ScenarioKeys.GRID.name();

  /** Reads the scenario at {@code top}, with its uncertainty. */
  static Uncertainty read(Value top, Function<Value, Scenario> wholeReader) {
    Scenario forecast = wholeReader.apply(top);
    List<RandomSeries> random = top.context().randomSeries();
    Set<String> parts =
        Stream.concat(Stream.of(GRID), forecast.devices().stream().map(Device::key))
            .filter(part -> random.stream().anyMatch(series -> series.isUnder(part)))
            .collect(Collectors.toSet());
    boolean partsSuffice = random.stream().allMatch(each -> parts.stream().anyMatch(each::isUnder));
    Redrawing redrawing = new Redrawing(forecast, top, wholeReader, parts, partsSuffice);
    List<RandomUse> uses = top.context().randomUses();
    Outlook outlook =
        new Surroundings(new Uncertainty(forecast, random, uses, redrawing::with), top);
    return new Uncertainty(
        forecast.withOutlook(outlook),
        random,
        uses,
        drawn -> redrawing.with(drawn).withOutlook(outlook));
  }

  private Scenario with(Map<String, Series> drawn) {
    Context context = top.context().redrawn(drawn);
    Value again = new Value(top.node(), top.path(), top.name(), context);
    Optional<Scenario> day =
        context.attempt(() -> partsSuffice ? withParts(again) : wholeReader.apply(again));
    if (!context.errors().isEmpty()) {
      throw new InputException(
          context.errors().stream()
              .map(error -> new Diagnostic(error.origin(), "on a drawn day, " + error.message()))
              .toList());
    }
    return day.orElseThrow();
  }

  private Scenario withParts(Value root) {
    Scenario day =
        forecast.withDevices(forecast.devices().stream().map(d -> redrawn(d, root)).toList());
    return randomParts.contains(GRID) ? day.withGrid(GridKeys.GRID.read(root.under(GRID))) : day;
  }

  private Device redrawn(Device device, Value root) {
    return randomParts.contains(device.key())
        ? DeviceTypes.DEVICE.read(root.under(ScenarioKeys.DEVICES.name()).under(device.name()))
        : device;
  }
}
