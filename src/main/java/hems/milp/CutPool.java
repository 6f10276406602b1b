package hems.milp;

import hems.numeric.Epsilon;
import java.util.*;

/** Valid rows that were dear to find. They join the model only once an LP solution breaks them. */
public final class CutPool implements Cuts {
  private record Cut(Sum terms, double least) {
    double breach(Solution relaxed) {
      return least - relaxed.value(terms);
    }
  }

  private final LinearModel model;
  private final List<Cut> waiting = new ArrayList<>();

  public CutPool(LinearModel model) {
    this.model = model;
  }

  /** The row {@code terms ≥ least}, whose largest coefficients are about 1. */
  public void keep(Sum terms, double least) {
    waiting.add(new Cut(terms.collected(), least));
  }

  /** The rows are long and much alike, so only the most broken is added. */
  @Override
  public void addBrokenBy(Solution relaxed) {
    waiting.stream()
        .filter(cut -> cut.breach(relaxed) > Epsilon.MATERIAL)
        .max(Comparator.comparingDouble(cut -> cut.breach(relaxed)))
        .ifPresent(
            cut -> {
              waiting.removeIf(cut::equals);
              model.atLeast("least cost", cut.terms(), cut.least());
            });
  }

  @Override
  public boolean isCheap() {
    return true;
  }
}
