package hems.optimise.feeder;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.model.Edges;
import hems.optimise.model.Period;
import hems.scenario.time.Series;
import java.util.List;
import java.util.stream.Stream;

/** What the street tells a home. It adds to the cost that the home makes least. */
sealed interface Signal {
  void markEdges(Edges edges);

  /** What a period's net import costs on top. */
  Linear cost(LinearModel model, Period period, Linear netKw);

  /** On each kWh that the home takes, and paid for each that it gives. */
  record Price(Series perKwh) implements Signal {
    @Override
    public void markEdges(Edges edges) {
      edges.atChangesOf(perKwh);
    }

    @Override
    public Linear cost(LinearModel model, Period period, Linear netKw) {
      return Sum.of(perKwh.at(period.slot()) * period.hours(), netKw);
    }
  }

  /** A range of net import that the other homes leave room for, and a price on each kWh outside. */
  record Band(Series leastKw, Series mostKw, Series excessPrice) {}

  /** A band for each limit that counts. */
  record Room(List<Band> bands) implements Signal {
    @Override
    public void markEdges(Edges edges) {
      bands.stream()
          .flatMap(band -> Stream.of(band.leastKw, band.mostKw, band.excessPrice))
          .forEach(edges::atChangesOf);
    }

    @Override
    public Linear cost(LinearModel model, Period period, Linear netKw) {
      int slot = period.slot();
      Sum cost = new Sum();
      for (Band band : bands) {
        cost.plus(
            band.excessPrice.at(slot) * period.hours(),
            Sum.of(
                beyond(model, netKw, band.mostKw.at(slot)),
                beyond(model, Sum.of(-1, netKw), -band.leastKw.at(slot))));
      }
      return cost;
    }

    private static Linear beyond(LinearModel model, Linear kw, double limitKw) {
      Linear excess = model.upTo("feeder excess", model.upperBound(kw) - limitKw);
      if (excess instanceof Variable) {
        model.atMost("feeder", Sum.of(kw).minus(excess), limitKw);
      }
      return excess;
    }
  }

  /** Costs nothing, but keeps each slot apart for rows that span the homes. */
  record EachSlot() implements Signal {
    @Override
    public void markEdges(Edges edges) {
      edges.aroundEverySlot();
    }

    @Override
    public Linear cost(LinearModel model, Period period, Linear netKw) {
      return Linear.ZERO;
    }
  }
}
