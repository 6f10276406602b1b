package hems.output.solve;

import hems.output.format.Words;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.Appliance;
import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.Flexible;
import hems.scenario.Generator;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.Lighting;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a plan asks of each device, in plain words. */
record Advice(TimeGrid time, Plan plan) implements Device.Visitor<List<String>> {
  static final double LEAST_KW = 0.001;
  private static final int MOST_TIMES = 4;
  private static final long SHORT_BREAK_SECONDS = 30 * 60;

  record ForDevice(String device, List<String> lines) {}

  static String heading(Case planCase) {
    return planCase == Case.UNCONTROLLED ? "What happens" : "What to do";
  }

  static List<String> of(Scenario scenario, Plan plan) {
    return byDevice(scenario, plan).stream()
        .flatMap(advice -> advice.lines().stream().map(line -> advice.device() + ": " + line))
        .toList();
  }

  /** Appliances come first, since people have to start them. */
  static List<ForDevice> byDevice(Scenario scenario, Plan plan) {
    Advice advice = new Advice(scenario.time(), plan);
    return scenario.devices().stream()
        .sorted(Comparator.comparing(Device::isResource))
        .map(device -> new ForDevice(device.name(), device.accept(advice)))
        .filter(each -> !each.lines().isEmpty())
        .toList();
  }

  @Override
  public List<String> load(Load load) {
    return List.of();
  }

  @Override
  public List<String> generator(Generator generator) {
    Series powerKw = plan.of(generator).powerKw();
    return flow(
        "curtail",
        Series.of(time.slots(), slot -> generator.availableKw().at(slot) + powerKw.at(slot)));
  }

  @Override
  public List<String> appliance(Appliance appliance) {
    if (appliance.saving().isEmpty()) {
      return List.of();
    }
    String mode = appliance.saving().get().mode().name();
    List<String> modes = plan.of(appliance).modes();
    List<Span> saving = time.all().stretches(slot -> modes.get(slot).equals(mode));
    return saving.isEmpty() ? List.of() : List.of("mode " + mode + " " + times(saving));
  }

  @Override
  public List<String> controllable(Controllable controllable) {
    return plan.runs().stream()
        .filter(run -> run.device().equals(controllable.name()))
        .sorted(Comparator.comparingInt(run -> run.isLeftOut() ? time.slots() : run.startSlot()))
        .map(this::run)
        .toList();
  }

  @Override
  public List<String> storage(Storage storage) {
    Series powerKw = plan.of(storage).powerKw();
    List<String> lines = new ArrayList<>(flow("charge", powerKw));
    lines.addAll(flow("discharge", powerKw.map(kw -> -kw)));
    if (lines.isEmpty()) {
      return List.of("stay idle");
    }
    String first = Words.kwh(storage.levels().initialKwh());
    String last = Words.kwh(plan.of(storage).column(Column.LEVEL_KWH).at(time.slots() - 1));
    String change = first.equals(last) ? "end with the same " : "go from " + first + " to ";
    lines.add(change + last + " stored");
    return lines;
  }

  @Override
  public List<String> thermal(Thermal thermal) {
    DeviceSchedule schedule = plan.of(thermal);
    List<String> lines = new ArrayList<>();
    for (Drive drive : thermal.drives()) {
      Series movedKw = schedule.column(Column.outputOf(drive));
      Series takenKw = Series.of(time.slots(), slot -> movedKw.at(slot) / drive.cop().at(slot));
      lines.addAll(flow(drive.heats() ? "heat with" : "cool with", takenKw));
    }
    Series degrees = schedule.column(Column.TEMPERATURE_C);
    String least = Decimals.fixed(degrees.stream().min().orElseThrow(), 1);
    String most = Decimals.fixed(degrees.max(), 1);
    lines.add((least.equals(most) ? "steady at " : "between " + least + " and ") + most + " °C");
    return lines;
  }

  @Override
  public List<String> flexible(Flexible flexible) {
    return flow("use", plan.of(flexible).powerKw());
  }

  @Override
  public List<String> lighting(Lighting lighting) {
    Series usualKw = lighting.powerKw(false);
    Series powerKw = plan.of(lighting).powerKw();
    return flow(
        "dim to save", Series.of(time.slots(), slot -> usualKw.at(slot) - powerKw.at(slot)));
  }

  @Override
  public List<String> boiler(Boiler boiler) {
    return flow("heat", plan.of(boiler).column(Column.HEAT_KW).map(kw -> -kw));
  }

  @Override
  public List<String> chp(Chp chp) {
    return flow("generate", plan.of(chp).powerKw().map(kw -> -kw));
  }

  @Override
  public List<String> heatStore(HeatStore store) {
    Series heatKw = plan.of(store).column(Column.HEAT_KW);
    List<String> lines = new ArrayList<>(flow("charge", heatKw));
    lines.addAll(flow("discharge", heatKw.map(kw -> -kw)));
    return lines;
  }

  @Override
  public List<String> heatLoad(HeatLoad load) {
    return List.of();
  }

  private String run(PlannedRun run) {
    String mode = " (" + run.run().mode().name() + ")";
    if (run.isLeftOut()) {
      return "leave out the run of " + time.describe(run.run().window()) + mode;
    }
    return (run.run().progress().isPresent() ? "go on " : "start ")
        + time.describe(run.startSlot())
        + ", finish "
        + time.describeEnd(run.startSlot(), run.finish(time))
        + (run.pauses().isEmpty() ? "" : ", pause " + times(run.pauses()))
        + mode;
  }

  /** How much flows, and when, in the slots where {@code kw} is positive. */
  private List<String> flow(String verb, Series kw) {
    List<Span> stretches = time.all().stretches(slot -> kw.at(slot) > LEAST_KW);
    if (stretches.isEmpty()) {
      return List.of();
    }
    String amount = Words.kwh(kw.map(value -> Math.max(0, value)).sum() * time.slotHours());
    List<Span> shown = stretches.size() > MOST_TIMES ? withoutShortBreaks(stretches) : stretches;
    String manner = shown.size() < stretches.size() ? ", on and off " : ", ";
    return List.of(verb + " " + amount + manner + times(shown));
  }

  private List<Span> withoutShortBreaks(List<Span> stretches) {
    return Span.joined(stretches.stream(), SHORT_BREAK_SECONDS / time.slotSeconds());
  }

  private String times(List<Span> spans) {
    return String.join(", ", Words.atMost(MOST_TIMES, time.describe(spans)));
  }
}
