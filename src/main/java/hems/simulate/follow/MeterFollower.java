package hems.simulate.follow;

import hems.plan.DeviceSchedule;
import hems.plan.Thresholds;
import hems.scenario.Storage;
import hems.simulate.device.Store;
import hems.simulate.engine.Bus;
import java.util.List;

/** An adaptive battery: it brings the meter to 0, as far as its thresholds for the slot let it. */
public record MeterFollower(Store store, DeviceSchedule planned) {
  /**
   * Sets its power, once all other devices have theirs. It goes beyond its thresholds to keep the
   * grid's limits, and to catch what its inverter would clip.
   */
  void follow(int slot, Resources house, double mostImportKw, double mostExportKw) {
    Bus bus = house.bus();
    Bus.Port port = store.port();
    double netKw = bus.netKw();
    double targetKwh =
        Thresholds.in(planned, slot)
            .targetKwh(store.levelAfter(0), store.levelAfter(port.changeFor(-netKw)));
    double kw =
        Math.min(
            port.changeFor(mostImportKw - netKw),
            Math.max(port.changeFor(-mostExportKw - netKw), store.kwToReach(targetKwh)));
    kw = Math.min(sourceKw(bus), Math.max(kw, -store.port().supplyRoomKw()));
    store.shift(Math.max(kw, -sinkKw(house)));
  }

  private double sourceKw(Bus bus) {
    return switch (store.storage().chargeFrom()) {
      case ANY -> Double.POSITIVE_INFINITY;
      case GENERATION -> Math.max(0, bus.spareGenerationKw());
      case SURPLUS -> Math.max(0, store.port().changeFor(-bus.netKw()));
      case GRID -> bus.netKw() < 0 ? 0 : Double.POSITIVE_INFINITY;
    };
  }

  /** It supplies neither what others may take only from the grid, nor an export that it may not. */
  private double sinkKw(Resources house) {
    double netKw = house.bus().netKw();
    List<String> neverFeeds = store.storage().rules().neverFeeds();
    // Until the named devices have all that they take from elsewhere, there can be no export.
    boolean feedsNone = neverFeeds.isEmpty() || netKw <= house.bus().takenKw(neverFeeds);
    return Math.min(
        feedsNone ? Double.POSITIVE_INFINITY : store.port().feedableKw(neverFeeds),
        allowedKw(house));
  }

  private double allowedKw(Resources house) {
    double fromGridKw = FeasibilityRepair.flowKw(house.fromGrid(), 1);
    if (fromGridKw > 0 || store.storage().dischargeTo() == Storage.Sink.DEFICIT) {
      return Math.max(0, -store.port().changeFor(fromGridKw - house.bus().netKw()));
    }
    double exportableKw =
        house.bus().spareSupplyKw() - FeasibilityRepair.flowKw(house.homeOnly(), -1);
    return store.storage().dischargeTo() == Storage.Sink.HOME
        ? Math.max(0, -store.port().changeFor(-house.bus().netKw() - exportableKw))
        : Double.POSITIVE_INFINITY;
  }
}
