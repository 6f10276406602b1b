package hems.optimise.grid;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Balance;
import hems.optimise.model.Edges;
import hems.optimise.model.Period;
import hems.optimise.model.Settlement;
import hems.optimise.model.Site;
import hems.plan.SlotTariff;
import hems.scenario.Scenario;
import hems.scenario.tariff.Grid;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Closes each period's balance with an import and an export, of which at most one is above 0, and
 * puts (import × buy − export × sell) × hours on the bill.
 */
public record GridFormulation(Grid grid, TimeGrid time) implements Settlement {
  public GridFormulation(Scenario scenario) {
    this(scenario.grid(), scenario.time());
  }

  public static Request importRequest(Grid grid) {
    return request("grid.import_limit", grid.importLimit());
  }

  public static Request exportRequest(Grid grid) {
    return request("grid.export_limit", grid.exportLimit());
  }

  @Override
  public void markEdges(Edges edges) {
    SlotTariff tariff = new SlotTariff(grid);
    Stream.of(
            grid.buy(), tariff.buy(), grid.sell(), grid.importLimit().kw(), grid.exportLimit().kw())
        .forEach(edges::atChangesOf);
    grid.importLimit().excessPrice().ifPresent(edges::atChangesOf);
    grid.exportLimit().excessPrice().ifPresent(edges::atChangesOf);
    time.all().slots().filter(this::paysToDoBoth).forEach(edges::aroundSlot);
    tariff.billedTogether().forEach(edges::atEndsOf);
  }

  @Override
  public void addTo(Site site) {
    List<Linear> imports = new ArrayList<>();
    List<Linear> exports = new ArrayList<>();
    for (Period period : site.periods()) {
      Metered metered = close(site, period);
      imports.add(metered.imported());
      exports.add(metered.exported());
    }
    if (!grid.isNetted()) {
      for (Period period : site.periods()) {
        site.goals()
            .addCost(grid.buy().at(period.slot()) * period.hours(), imports.get(period.index()));
        site.goals()
            .addCost(-grid.sell().at(period.slot()) * period.hours(), exports.get(period.index()));
      }
    }
    ChargeFormulation charges = new ChargeFormulation(site, imports, exports);
    grid.charges().forEach(charge -> charge.accept(charges));
    site.goals().addPeak(Goal.Rank.PEAK, "peak", imports);
  }

  private record Metered(Linear imported, Linear exported) {}

  private Metered close(Site site, Period period) {
    LinearModel model = site.model();
    Balance balance = site.balance(period);
    Linear imported = model.upTo("import", balance.mostImport(model));
    Linear exported = model.upTo("export", balance.mostExport(model));
    List<Linear> importParts =
        limit(site, period, imported, grid.importLimit(), importRequest(grid));
    List<Linear> exportParts =
        limit(site, period, exported, grid.exportLimit(), exportRequest(grid));
    balance.close(model, imported, exported);
    // import ≤ fixed × importing + flexible demand holds either way, and tightens the binary.
    site.disjunctions()
        .notBoth("importing", period, paysToDoBoth(period.slot()), imported, exported)
        .ifPresent(
            importing -> {
              model.atMost(
                  "importing",
                  imported,
                  balance.flexibleDemand().plus(balance.fixedKw(), importing));
              model.strengthenWith(new DirectionCuts(model, balance, imported, importing));
            });
    if (!balance.draws().isEmpty()) {
      model.strengthenWith(new FlowCoverCuts(model, balance, importParts, exportParts));
    }
    return new Metered(imported, exported);
  }

  /** Returns the flow's parts: at a soft limit, that within it and the excess. */
  private static List<Linear> limit(
      Site site, Period period, Linear flow, Grid.Limit limit, Request request) {
    double most = limit.kw().at(period.slot());
    if (!limit.isSoft() || site.model().upperBound(flow) <= most) {
      site.slacks().atMost(request, period.span(), period.hours(), flow, most);
      return List.of(flow);
    }
    Linear within = site.model().upTo(request.key(), most);
    Linear excess =
        site.model().upTo(request.key() + " excess", site.model().upperBound(flow) - most);
    site.model().equal(request.key(), flow, Sum.of(within, excess));
    site.goals().addCost(limit.excessPriceAt(period.slot()) * period.hours(), excess);
    return List.of(within, excess);
  }

  private boolean paysToDoBoth(int slot) {
    return grid.sell().at(slot) > grid.buy().at(slot) && !grid.isNetted();
  }

  private static Request request(String key, Grid.Limit limit) {
    String need = "the house must keep to " + key;
    Adjustment raise = new Adjustment.Raise(limit.kw(), "kW");
    return Request.missable(key, key, need, raise, Goal.of(Goal.Rank.LIMITS))
        .as(Request.Kind.GRID_LIMIT);
  }
}
