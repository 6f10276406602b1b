package hems.optimise.elastic;

import hems.scenario.time.Span;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which requests are elastic in one model: their rows get a slack, whose use is minimised.
 *
 * @param elastic those that may give, row by row, as little as possible
 * @param remedy if true, the elastic ones give as a changed key would: by one amount in all rows
 * @param granted misses that are allowed at no cost
 * @param waived those that do not apply at all
 */
public record Elasticity(
    Predicate<Request> elastic, boolean remedy, List<Miss> granted, Predicate<Request> waived) {
  public static final Elasticity NONE = of(request -> false);

  /** Whatever a plan can miss. */
  public static final Elasticity MISSABLE = of(request -> request.whenMissed().isPresent());

  public static Elasticity of(Predicate<Request> elastic) {
    return new Elasticity(elastic, false, List.of(), request -> false);
  }

  public double grantedTo(Request request, Span when) {
    if (waived.test(request)) {
      return Double.POSITIVE_INFINITY;
    }
    for (Miss miss : granted) {
      if (miss.request().id().equals(request.id())) {
        return request.adjustment() instanceof Adjustment.Raise && !when.isEmpty()
            ? miss.at(when.from())
            : miss.most();
      }
    }
    return 0;
  }
}
