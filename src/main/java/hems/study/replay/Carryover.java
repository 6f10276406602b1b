package hems.study.replay;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.Plan;
import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Comfort;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.Fill;
import hems.scenario.Flexible;
import hems.scenario.HeatStore;
import hems.scenario.Reach;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.Switching;
import hems.scenario.Thermal;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Gives devices and charges the state that a past has left them in. A replay and a plan that goes
 * on from an earlier result both start from this.
 *
 * @param seconds the length of each slot of {@code past}
 * @param past what happened before slot {@code now}; a state that is not known is NaN
 * @param statedAt by its dotted key, the slot at whose start the scenario's own value was true
 */
public record Carryover(
    IntToLongFunction seconds, Plan past, int now, ToIntFunction<String> statedAt) {
  /** Stands for {@code on_for}, {@code off_for} and {@code initial_power}, which go together. */
  public static final String SWITCH_KEY = ".on_for";

  private static final List<String> MASS_KEYS = List.of("", ".floor", ".water");

  /** The key that gives the temperature of one of a device's masses. */
  public static String temperatureKey(Thermal device, int mass) {
    return device.key() + MASS_KEYS.get(mass) + ".initial_temperature";
  }

  /** The charges of a scenario over all of its time, as they stand for some slots ahead. */
  public static List<Charge> charges(Scenario whole, Plan past, Span ahead) {
    return ChargesAhead.of(whole, past, ahead);
  }

  /** A level that misses its band only by a solver's or a file's rounding counts as inside. */
  public double levelKwh(Storage storage) {
    Storage.Levels levels = storage.levels();
    double kwh =
        state(storage, Column.LEVEL_KWH, storage.key() + ".initial_level", levels.initialKwh());
    return Math.min(levels.capacityKwh(), snapped(kwh, levels.minKwh(), levels.maxKwh()));
  }

  /**
   * With its charger's state, and without what it has reached; {@code reach} is counted from now.
   */
  public StoreRules rules(
      Storage store,
      List<Reach> reach,
      double firstKwh,
      ToIntBiFunction<Switching, Series> starts) {
    Switching charger = store.rules().charger().switching();
    return store
        .rules()
        .with(
            notYetReached(reach, past.of(store).column(Column.LEVEL_KWH), firstKwh),
            charger.isFree()
                ? charger
                : switching(
                    store.key(),
                    charger,
                    past.of(store).powerKw().map(kw -> Math.max(0, kw)),
                    starts));
  }

  /** {@code first} is the state before the first of {@code afterSlot}. */
  private List<Reach> notYetReached(List<Reach> reach, Series afterSlot, double first) {
    return reach.stream()
        .filter(
            each ->
                IntStream.range(Math.max(0, now + each.openingEdge()), now)
                    .noneMatch(
                        edge ->
                            (edge == 0 ? first : afterSlot.at(edge - 1))
                                >= each.least() - Epsilon.VISIBLE))
        .toList();
  }

  public Fill fill(Controllable appliance, Fill fill) {
    double percent =
        state(appliance, Column.FILL_PCT, appliance.key() + ".fill.initial", 100 * fill.initial());
    return new Fill(percent / 100, fill.perHour());
  }

  /**
   * {@code starts} gives the most starts ahead, from a machine's rules and its power so far. What
   * {@code comfort} asks it to reach is counted from now.
   */
  public Thermal thermal(
      Thermal device, Comfort comfort, double firstC, ToIntBiFunction<Switching, Series> starts) {
    List<Thermal.Mass> masses = new ArrayList<>();
    for (Thermal.Mass mass : device.masses()) {
      double degrees =
          state(
              device,
              Column.temperatureOf(masses.size()),
              temperatureKey(device, masses.size()),
              mass.initialC());
      masses.add(new Thermal.Mass(mass.kwhPerK(), mass.couplingKwPerK(), mass.gainKw(), degrees));
    }
    List<Drive> drives =
        device.drives().stream()
            .map(
                d ->
                    d.with(
                        switching(
                            d.key(),
                            d.switching(),
                            past.of(device).column(Column.outputOf(d)),
                            starts)))
            .toList();
    return device.with(
        masses,
        drives,
        comfort.reaching(
            notYetReached(comfort.reach(), past.of(device).column(Column.TEMPERATURE_C), firstC)));
  }

  public Flexible flexible(
      Flexible load, List<Flexible.Need> needs, ToIntBiFunction<Switching, Series> starts) {
    return new Flexible(
        load.name(),
        load.rating(),
        needs,
        switching(load.key(), load.switching(), past.of(load).powerKw(), starts));
  }

  public Boiler boiler(Boiler boiler, ToIntBiFunction<Switching, Series> starts) {
    return boiler.isSwitched()
        ? boiler.with(
            switching(
                boiler.key(), boiler.switching(), past.of(boiler).column(Column.HEAT_KW), starts))
        : boiler;
  }

  public Chp chp(Chp chp, ToIntBiFunction<Switching, Series> starts) {
    Series kw = past.of(chp).powerKw();
    boolean isStated = statedAt.applyAsInt(chp.key() + SWITCH_KEY) >= now;
    return new Chp(
        chp.name(),
        chp.curve(),
        chp.rampKwPerHour(),
        switching(chp.key(), chp.switching(), kw, starts),
        isStated ? chp.initialKw() : 0 - kw.at(now - 1),
        chp.gasPrice(),
        chp.upkeepCost());
  }

  public HeatStore heatStore(HeatStore store, double finalKwh) {
    return store.between(
        Math.min(
            store.capacityKwh(),
            state(store, Column.LEVEL_KWH, store.key() + ".initial_level", store.initialKwh())),
        finalKwh);
  }

  private double state(Device device, Column column, String key, double stated) {
    double carried =
        statedAt.applyAsInt(key) >= now ? Double.NaN : past.of(device).column(column).at(now - 1);
    return Double.isNaN(carried) ? stated : carried;
  }

  private Switching switching(
      String key, Switching rules, Series kw, ToIntBiFunction<Switching, Series> starts) {
    int mostStarts =
        rules.maxStarts() == Integer.MAX_VALUE
            ? Integer.MAX_VALUE
            : Math.max(0, starts.applyAsInt(rules, kw.during(new Span(0, now))));
    int stated = statedAt.applyAsInt(key + SWITCH_KEY);
    return new Switching(
        rules.minOnSeconds(),
        rules.minOffSeconds(),
        rules.maxOnSeconds(),
        mostStarts,
        rules.startCost(),
        rules
            .initial()
            .after(kw.during(new Span(stated, now)), slot -> seconds.applyAsLong(stated + slot)));
  }

  private static double snapped(double value, double least, double most) {
    double inside = Math.max(least, Math.min(most, value));
    return Math.abs(inside - value) < Epsilon.NEGLIGIBLE ? inside : value;
  }
}
