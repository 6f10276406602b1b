package hems.plan.timetable;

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
import hems.scenario.Flexible;
import hems.scenario.Generator;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.InverterLoss;
import hems.scenario.Lighting;
import hems.scenario.Load;
import hems.scenario.Outage;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** What a plan asks of each type of device. */
final class Orders implements Device.Visitor<Orders.Asked> {
  private static final Asked NOTHING = new Asked(List::of, List::of);

  private final Scenario scenario;
  private final Case planCase;
  private final Plan plan;
  private final TimeGrid time;
  private final Advice advice;
  private final MeterTrack meter;

  /** Each part is worked out when it is wanted. */
  record Asked(Supplier<List<String>> advice, Supplier<List<Timetable.Row>> rows) {}

  Orders(Scenario scenario, Case planCase, Plan plan, MeterTrack meter) {
    this.scenario = scenario;
    this.planCase = planCase.rules();
    this.plan = plan;
    time = scenario.time();
    advice = new Advice(time, plan);
    this.meter = meter;
  }

  @Override
  public Asked load(Load load) {
    return NOTHING;
  }

  @Override
  public Asked generator(Generator generator) {
    return limited(generator, "curtail", generator.availableKw(), -1);
  }

  @Override
  public Asked appliance(Appliance appliance) {
    if (appliance.saving().isEmpty()) {
      return NOTHING;
    }
    String mode = appliance.saving().get().mode().name();
    List<String> modes = plan.of(appliance).modes();
    List<Span> spans = time.all().stretches(slot -> modes.get(slot).equals(mode));
    Instruction run = Instruction.to(DeviceAction.RUN).inMode(mode);
    return new Asked(
        () -> advice.mode(mode, spans),
        () -> spans.stream().map(span -> row(appliance, span, run)).toList());
  }

  @Override
  public Asked controllable(Controllable controllable) {
    List<PlannedRun> runs =
        plan.runs().stream()
            .filter(run -> run.device().equals(controllable.name()))
            .sorted(
                Comparator.comparingInt(run -> run.isLeftOut() ? time.slots() : run.startSlot()))
            .toList();
    return new Asked(
        () -> runs.stream().map(advice::run).toList(),
        () -> runs.stream().flatMap(run -> RunRows.of(run, time).stream()).toList());
  }

  @Override
  public Asked storage(Storage storage) {
    return new Asked(
        () -> advice.storage(storage),
        () -> rows(storage, new ModeFollower(storage, plan.of(storage), meter, time)));
  }

  @Override
  public Asked thermal(Thermal thermal) {
    boolean onItsThermostat =
        planCase != Case.FULL_CONTROL
            && thermal.drives().size() == 1
            && thermal.comfort().reach().isEmpty()
            && scenario.takingTurnsWith(thermal).isEmpty();
    return new Asked(
        () -> advice.thermal(thermal),
        () ->
            onItsThermostat
                ? usualSetpoints(thermal)
                : Lists.followedBy(
                    rows(thermal, new ThermostatFollower(thermal, plan.of(thermal), time)),
                    boosts(thermal)));
  }

  /** A booster is switched apart from the tank's thermostat, so its rows have their own name. */
  private List<Timetable.Row> boosts(Thermal tank) {
    return tank.booster().isEmpty()
        ? List.of()
        : running(tank, plan.of(tank).column(Column.BOOSTER_KW), 1).stream()
            .map(
                row ->
                    new Timetable.Row(
                        tank.name() + Timetable.BOOSTER, row.from(), row.to(), row.instruction()))
            .toList();
  }

  @Override
  public Asked flexible(Flexible flexible) {
    Series kw = plan.of(flexible).powerKw();
    return new Asked(() -> advice.flow("use", kw), () -> running(flexible, kw, 1));
  }

  @Override
  public Asked lighting(Lighting lighting) {
    return limited(lighting, "dim to save", lighting.powerKw(false), 1);
  }

  /** The circuit's only supplier, without a buffer, gives what is drawn and needs no rows. */
  @Override
  public Asked boiler(Boiler boiler) {
    DeviceSchedule schedule = plan.of(boiler);
    Series heatKw = schedule.column(Column.HEAT_KW).map(kw -> -kw);
    boolean alone =
        scenario.devices(HeatStore.class).isEmpty()
            && scenario.devices().stream()
                    .filter(each -> each.has(Device.Trait.SUPPLIES_HEAT))
                    .count()
                == 1;
    Supplier<List<Timetable.Row>> rows =
        () ->
            boiler.burnsGas() ? running(boiler, heatKw, 0) : running(boiler, schedule.powerKw(), 1);
    return new Asked(() -> advice.flow("heat", heatKw), alone ? List::of : rows);
  }

  @Override
  public Asked chp(Chp chp) {
    Series kw = plan.of(chp).powerKw().map(power -> -power);
    return new Asked(() -> advice.flow("generate", kw), () -> running(chp, kw, -1));
  }

  /** A buffer takes up the difference between what is supplied and drawn. */
  @Override
  public Asked heatStore(HeatStore store) {
    return new Asked(() -> advice.bothWays(plan.of(store).column(Column.HEAT_KW)), List::of);
  }

  @Override
  public Asked heatLoad(HeatLoad load) {
    return NOTHING;
  }

  @Override
  public Asked inverterLoss(InverterLoss loss) {
    return NOTHING;
  }

  @Override
  public Asked outage(Outage outage) {
    return NOTHING;
  }

  /** A device that is kept below what it would give, or take, by itself. */
  private Asked limited(Device device, String verb, Series freeKw, int sign) {
    Series kw = plan.of(device).powerKw().map(power -> sign * power);
    return new Asked(
        () -> advice.flow(verb, Series.of(time.slots(), slot -> freeKw.at(slot) - kw.at(slot))),
        () -> told(device, new PowerFollower(DeviceAction.LIMIT, kw, freeKw, sign, time)));
  }

  private List<Timetable.Row> running(Device device, Series kw, int sign) {
    Series none = Series.constant(time.slots(), 0);
    return told(device, new PowerFollower(DeviceAction.RUN, kw, none, sign, time));
  }

  /** Without the times in which the device is left alone. */
  private List<Timetable.Row> told(Device device, PowerFollower follower) {
    return rows(device, follower).stream()
        .filter(row -> !row.instruction().equals(PowerFollower.LEFT_ALONE))
        .toList();
  }

  private List<Timetable.Row> usualSetpoints(Thermal thermal) {
    Series degrees = thermal.drives().get(0).setpointC();
    Instruction setpoint = Instruction.to(DeviceAction.SETPOINT);
    return rows(
        thermal,
        degrees.stream()
            .mapToObj(
                c -> Double.isFinite(c) ? setpoint.atDegrees(c) : Instruction.to(DeviceAction.OFF))
            .toList());
  }

  private List<Timetable.Row> rows(Device device, Follower follower) {
    return rows(device, new RowSearch(follower, meter, meter.mayShift(device), time).bySlot());
  }

  private List<Timetable.Row> rows(Device device, List<Instruction> bySlot) {
    List<Timetable.Row> rows = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= bySlot.size(); to++) {
      if (to == bySlot.size() || !bySlot.get(to).equals(bySlot.get(from))) {
        rows.add(row(device, new Span(from, to), bySlot.get(from)));
        from = to;
      }
    }
    return rows;
  }

  private Timetable.Row row(Device device, Span span, Instruction instruction) {
    return new Timetable.Row(
        device.name(), time.moment(span.from()), time.at(span.to()), instruction);
  }
}
