package hems.testing;

import hems.audit.Audit;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Appliance;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.Scenario;
import hems.scenario.origin.Origins;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.simulate.Uncontrolled;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded random houses that between them use all that a scenario can hold. */
public final class RandomHouses {
  private static final int[] TINY_STEP_MINUTES = {15, 30, 60};

  private final long seed;
  private final Dice dice;

  private RandomHouses(long seed, SplittableRandom random, int slots, int stepMinutes) {
    this.seed = seed;
    Duration step = Duration.ofMinutes(stepMinutes);
    dice = new Dice(random, TimeGrid.undated(LocalTime.MIDNIGHT, step, slots));
  }

  /** A feasible day of 96 quarter-hours. */
  public static Scenario realistic(long seed) {
    return feasible(seed, 96, 15);
  }

  /** A house that has a plan under full control: one is made by rule, and has passed the audit. */
  public static Scenario feasible(long seed, int slots, int stepMinutes) {
    SplittableRandom random = new SplittableRandom(seed);
    // The tariff is drawn once, so that rejected houses do not bias the share of odd prices.
    Grid tariff = new RandomHouses(seed, random.split(), slots, stepMinutes).tariff();
    return Stream.generate(() -> new RandomHouses(seed, random.split(), slots, stepMinutes))
        .flatMap(houses -> houses.proven(tariff).stream())
        .findFirst()
        .orElseThrow();
  }

  /** A house of 6 to 16 slots. Some have no plan, and some exceed a limit without full control. */
  public static Scenario tiny(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int slots = random.nextInt(6, 17);
    int step = TINY_STEP_MINUTES[random.nextInt(TINY_STEP_MINUTES.length)];
    if (random.nextDouble() < 0.5) {
      return feasible(seed, slots, step);
    }
    RandomHouses houses = new RandomHouses(seed, random, slots, step);
    return houses.withTightLimits(houses.house(houses.tariff()));
  }

  /** A load and up to three required runs on 5 to 9 slots: few enough to try every timing. */
  public static Scenario appliancesOnly(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RandomHouses houses = new RandomHouses(seed, random, random.nextInt(5, 10), 30);
    RandomAppliances appliances = new RandomAppliances(houses.dice);
    List<Device> devices =
        List.of(
            appliances.load("base"),
            appliances.controllable("washer", houses.dice.chance(0.4) ? 2 : 1, false),
            appliances.controllable("dishwasher", 1, false));
    return houses.withTightLimits(houses.scenario(houses.tariff(), devices, List.of()));
  }

  /** Two linked appliances, of which the washer has a soak of 0 W. Some have no plan. */
  public static Scenario linked(long seed) {
    RandomHouses houses = new RandomHouses(seed, new SplittableRandom(seed), 8, 30);
    Dice dice = houses.dice;
    Mode soaking =
        new Mode(
            "soak",
            List.of(
                new Mode.Phase(2, 1800),
                new Mode.Phase(0, 1800L * dice.whole(1, 3)),
                new Mode.Phase(1, 1800)));
    Mode brief =
        new Mode("brief", List.of(new Mode.Phase(dice.between(0.5, 2), 1800L * dice.whole(1, 2))));
    Scenario house =
        HouseBuilder.house(8, 30)
            .appliance("washer", RunBuilder.run(soaking, dice.whole(0, 2), dice.whole(7, 8)))
            .appliance("dryer", RunBuilder.run(brief, dice.whole(1, 3), dice.whole(5, 6)))
            .build();
    List<Link> links = new ArrayList<>();
    links.add(
        dice.chance(0.6)
            ? new Link.OneAtATime("fuse", List.of("washer", "dryer"))
            : new Link.Order("dryer", 0, "washer", 0, 1800L * dice.whole(0, 2)));
    if (dice.chance(0.4)) {
      links.add(new Link.DiscomfortPrice(dice.between(0.01, 0.2)));
    }
    return houses.scenario(houses.tariff(), house.devices(), links);
  }

  /** A house with heating, plant and flexible loads, of which some have no plan. */
  public static Scenario heated(long seed, int slots, int stepMinutes) {
    RandomHouses houses = new RandomHouses(seed, new SplittableRandom(seed), slots, stepMinutes);
    RandomAppliances appliances = new RandomAppliances(houses.dice);
    RandomResources resources = new RandomResources(houses.dice);
    List<Device> devices = new ArrayList<>(List.of(appliances.load("base")));
    houses.maybe(devices, 0.4, appliances.controllable("washer", 1, false));
    houses.maybe(devices, 0.5, resources.solar("roof"));
    houses.maybe(devices, 0.3, resources.battery("battery"));
    Scenario house =
        new RandomHeating(houses.dice).addTo(houses.scenario(houses.tariff(), devices, List.of()));
    return houses.withLimits(house, Uncontrolled.plan(house), 0.8);
  }

  private Grid tariff() {
    return new RandomGrids(dice).tariff();
  }

  private Scenario house(Grid tariff) {
    RandomAppliances appliances = new RandomAppliances(dice);
    RandomResources resources = new RandomResources(dice);
    List<Device> devices = new ArrayList<>(List.of(appliances.load("base")));
    maybe(devices, 0.5, appliances.switched("cooler"));
    maybe(devices, 0.9, appliances.controllable("washer", dice.chance(0.3) ? 2 : 1, true));
    maybe(devices, 0.7, appliances.controllable("dishwasher", 1, true));
    maybe(devices, 0.25, appliances.controllable("dryer", 1, true));
    maybe(devices, 0.75, resources.solar("roof"));
    maybe(devices, 0.1, resources.wind("turbine"));
    maybe(devices, 0.75, resources.battery("battery"));
    maybe(devices, 0.08, resources.battery("second-battery"));
    maybe(devices, 0.5, resources.vehicle("car"));
    List<String> hybrid =
        devices.stream().map(Device::name).filter(List.of("roof", "battery")::contains).toList();
    boolean shared = !hybrid.isEmpty() && dice.chance(0.25);
    Link inverter = new Link.Inverter("hybrid", dice.between(2.5, 6), hybrid);
    return scenario(tariff, devices, shared ? List.of(inverter) : List.of());
  }

  private void maybe(List<Device> devices, double probability, Device device) {
    if (dice.chance(probability)) {
      devices.add(device);
    }
  }

  private Scenario scenario(Grid grid, List<Device> devices, List<Link> links) {
    return new Scenario("random-" + seed, "", dice.time(), grid, devices, links, Origins.NONE);
  }

  /** The limits are set around a plan with other timings than the uncontrolled one. */
  private Optional<Scenario> proven(Grid tariff) {
    Scenario house = house(tariff);
    List<Device> shifted = house.devices().stream().map(this::controlledSomehow).toList();
    Plan witness = Uncontrolled.plan(house.withDevices(shifted));
    return Optional.of(withLimits(house, witness, 1))
        .filter(
            limited ->
                Audit.verdict(limited, Case.FULL_CONTROL, Status.FEASIBLE, witness).passed());
  }

  private Device controlledSomehow(Device device) {
    if (device instanceof Appliance appliance) {
      return new Appliance(appliance.name(), appliance.usesWithSaving(), Optional.empty());
    }
    if (device instanceof Controllable appliance) {
      return new Controllable(
          appliance.name(), appliance.runs().stream().map(this::later).toList());
    }
    return device;
  }

  private Run later(Run run) {
    int slack = run.window().length() - run.profileKw(dice.time()).size();
    Span window = new Span(run.window().from() + dice.whole(0, slack), run.window().to());
    return run.within(window);
  }

  private Scenario withTightLimits(Scenario house) {
    return withLimits(house, Uncontrolled.plan(house), 0.5);
  }

  private Scenario withLimits(Scenario house, Plan plan, double leastShare) {
    RandomGrids grids = new RandomGrids(dice);
    Grid grid = house.grid();
    Grid.Limit importLimit = grids.limit(plan.importKw(), leastShare);
    Grid.Limit exportLimit = grids.limit(plan.exportKw(), leastShare);
    return house.withGrid(
        new Grid(grid.buy(), grid.sell(), importLimit, exportLimit, grid.charges()));
  }
}
