package hems.output.street;

import hems.output.format.Field;
import hems.plan.Case;
import hems.study.batch.Job;
import hems.study.street.Street;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.util.List;

/** What coordination costs one home, against its own full-control plan. */
record HomeCost(Job job, SummaryRow alone, SummaryRow coordinated) {
  /** Those that were coordinated, in the batch's order. */
  static List<HomeCost> of(Street street) {
    return street.homes().stream()
        .flatMap(
            home ->
                home.row(Case.COORDINATED).filter(row -> row.get(Figure.COST).isPresent()).stream()
                    .map(
                        row ->
                            new HomeCost(
                                home.job(),
                                home.pricing().billed(home.row(Case.FULL_CONTROL).orElseThrow()),
                                home.pricing().billed(row))))
        .toList();
  }

  static List<Field<HomeCost>> figures() {
    return List.of(
        Field.number("full-control.cost", home -> home.alone.get(Figure.COST).orElseThrow()),
        Field.number("coordinated.cost", home -> home.coordinated.get(Figure.COST).orElseThrow()),
        Field.number("extra_cost", HomeCost::extra),
        Field.number("extra_adjusted_cost", home -> home.extra(Figure.ADJUSTED_COST)));
  }

  double extra() {
    return extra(Figure.COST);
  }

  private double extra(Figure figure) {
    return coordinated.get(figure).orElseThrow() - alone.get(figure).orElseThrow();
  }
}
