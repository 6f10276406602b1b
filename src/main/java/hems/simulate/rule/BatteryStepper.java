package hems.simulate.rule;

import hems.numeric.Epsilon;
import hems.plan.DeviceSchedule;
import hems.plan.Thresholds;
import hems.scenario.EndValue;
import hems.scenario.NeededLevels;
import hems.scenario.Reach;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.simulate.device.Store;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Stage;
import hems.simulate.engine.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A battery that stores the house's surplus and covers its deficit, or stays idle. It keeps back,
 * and at the last moment buys, what a rising floor or a level to reach will need.
 */
public final class BatteryStepper implements Stepper {
  private final Storage storage;
  private final Store store;
  private final Bus bus;
  private final TimeGrid time;
  private List<Reach> open;
  private Optional<Series> neededKwh = Optional.empty();

  public BatteryStepper(Storage storage, Store store, Bus bus, TimeGrid time) {
    this.storage = storage;
    this.store = store;
    this.bus = bus;
    this.time = time;
    open = storage.rules().reach();
    if (!open.isEmpty() || storage.rules().varying().containsKey(StoreRules.Bound.MIN_LEVEL)) {
      workOutNeeds();
    }
  }

  private void workOutNeeds() {
    Storage asked =
        storage
            .with(storage.levels().ending(OptionalDouble.empty(), EndValue.NONE), List.of())
            .with(storage.rules().with(open, Switching.FREE));
    neededKwh = Optional.of(NeededLevels.of(asked, time));
  }

  @Override
  public List<Action> actions() {
    List<Action> actions = new ArrayList<>(List.of(new Action(Stage.SETTLE, store::settle)));
    neededKwh.ifPresent(needs -> actions.add(new Action(Stage.CHARGE, this::prepare)));
    if (storage.uncontrolled() != Storage.Habit.IDLE) {
      actions.add(new Action(Stage.CATCH, slot -> catchClipped()));
      actions.add(new Action(Stage.BALANCE, this::balance));
    }
    return actions;
  }

  private void prepare(int slot) {
    List<Reach> left =
        open.stream()
            .filter(
                reach ->
                    reach.firstEdge() > slot
                        || (reach.lastEdge() > slot
                            && store.levelKwh() < reach.least() - Epsilon.NEGLIGIBLE))
            .toList();
    if (left.size() < open.size()) {
      open = left;
      workOutNeeds();
    }
    double missingKw = store.kwToReach(neededKwh.orElseThrow().at(slot + 1));
    if (missingKw > Epsilon.ZERO && storage.chargeFrom() == Storage.Source.ANY) {
      store.chargeAtLeast(missingKw);
    }
  }

  private void catchClipped() {
    double clippedKw = -store.port().supplyRoomKw();
    if (storage.chargeFrom() != Storage.Source.SURPLUS || bus.netKw() + clippedKw <= 0) {
      absorb(clippedKw);
    }
  }

  private void balance(int slot) {
    double deficitKw = -store.port().changeFor(-bus.netKw());
    if (deficitKw > 0) {
      List<String> neverFeeds = storage.rules().neverFeeds();
      double kw =
          neverFeeds.isEmpty()
              ? deficitKw
              : Math.min(deficitKw, store.port().feedableKw(neverFeeds));
      store.discharge(
          kw, neededKwh.isPresent() ? neededKwh.get().at(slot + 1) : storage.levels().minKwh());
    } else {
      absorb(-deficitKw);
    }
  }

  /** A surplus is never the grid's, and what a negative load supplies is not generation. */
  private void absorb(double surplusKw) {
    double allowedKw =
        switch (storage.chargeFrom()) {
          case ANY, SURPLUS -> surplusKw;
          case GENERATION -> Math.min(surplusKw, bus.spareGenerationKw());
          case GRID -> 0;
        };
    if (allowedKw > 0) {
      store.charge(store.port().kw() + allowedKw);
    }
  }

  @Override
  public DeviceSchedule schedule() {
    DeviceSchedule schedule = store.schedule();
    boolean idle = storage.uncontrolled() == Storage.Habit.IDLE;
    return !storage.isAdaptive()
        ? schedule
        : Thresholds.addTo(
            schedule,
            time.all()
                .slots()
                .mapToObj(
                    slot -> {
                      double min = storage.lowestAfter(slot);
                      double max = storage.highestAfter(slot);
                      return idle
                          ? new Thresholds(min, max, min, max)
                          : Thresholds.selfUse(min, max);
                    })
                .toList());
  }
}
