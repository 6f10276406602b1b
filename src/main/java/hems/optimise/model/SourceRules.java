package hems.optimise.model;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.scenario.Storage;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where the stores' energy may come from and go, in one period:
 *
 * <pre>
 * charge from generation ≤ generation in use
 * charge from the grid   ≤ import
 * export ≤ generation in use − charge from generation + discharge that may go anywhere
 * </pre>
 */
public final class SourceRules {
  private final Sum generation = new Sum();
  private final Sum fromGeneration = new Sum();
  private final Sum fromGrid = new Sum();
  private final Sum exportable = new Sum();
  private boolean keepsSomeAtHome;
  private final Map<Storage, Linear> fromSurplus = new LinkedHashMap<>();
  private final Map<String, Linear> charges = new HashMap<>();
  private final Map<Storage, Linear> discharges = new LinkedHashMap<>();

  void addAll(SourceRules other) {
    generation.plus(other.generation);
    fromGeneration.plus(other.fromGeneration);
    fromGrid.plus(other.fromGrid);
    exportable.plus(other.exportable);
    keepsSomeAtHome |= other.keepsSomeAtHome;
    fromSurplus.putAll(other.fromSurplus);
    charges.putAll(other.charges);
    discharges.putAll(other.discharges);
  }

  public void generate(Linear kw) {
    generation.plus(kw);
  }

  /** What a negative load supplies may be exported, but is no generation to charge from. */
  public void supplyOtherwise(double kw) {
    exportable.plus(kw);
  }

  public void charge(Storage store, Linear kw) {
    switch (store.chargeFrom()) {
      case SURPLUS -> fromSurplus.put(store, kw);
      case GENERATION -> fromGeneration.plus(kw);
      case GRID -> fromGrid.plus(kw);
      case ANY -> {}
    }
  }

  public void discharge(Storage store, Linear kw) {
    if (store.dischargeTo() == Storage.Sink.DEFICIT || !store.rules().neverFeeds().isEmpty()) {
      discharges.put(store, kw);
    }
    switch (store.dischargeTo()) {
      case ANY, DEFICIT -> exportable.plus(kw);
      case HOME -> keepsSomeAtHome |= !kw.equals(Linear.ZERO);
    }
  }

  /** All of a store's charge, whatever its source. */
  public void noteCharge(Storage store, Linear kw) {
    charges.put(store.name(), kw);
  }

  public Linear chargeOf(Storage store) {
    return charges.getOrDefault(store.name(), Linear.ZERO);
  }

  /** The charges that may not meet an import. */
  public Map<Storage, Linear> fromSurplus() {
    return Collections.unmodifiableMap(fromSurplus);
  }

  /** The discharges that may not meet an export, or may not serve some devices. */
  public Map<Storage, Linear> limitedDischarges() {
    return Collections.unmodifiableMap(discharges);
  }

  /** Known once all generators have been added. */
  public double mostGeneration(LinearModel model) {
    return model.upperBound(generation);
  }

  double mostExport(LinearModel model) {
    return limitsExport()
        ? model.upperBound(generation) + model.upperBound(exportable)
        : Double.POSITIVE_INFINITY;
  }

  void addTo(LinearModel model, Linear imported, Linear exported) {
    if (!fromGrid.isConstant()) {
      model.atMost("charge from grid", fromGrid, imported);
    }
    if (!fromGeneration.isConstant() && model.upperBound(exportable) > 0) {
      model.atMost("charge from generation", fromGeneration, generation);
    }
    if (limitsExport()) {
      model.atMost(
          "export sources", Sum.of(exported, fromGeneration), Sum.of(generation, exportable));
    }
  }

  /** Otherwise the balance already implies the last rule. */
  public boolean limitsExport() {
    return keepsSomeAtHome || !fromGeneration.isConstant();
  }
}
