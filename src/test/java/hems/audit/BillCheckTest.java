package hems.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hems.audit.finding.Subject;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Span;
import hems.simulate.Uncontrolled;
import hems.testing.HouseBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BillCheckTest {
  @Test
  void aBillThatDiffersFromTheTariffIsAFault() {
    Scenario house =
        HouseBuilder.hourly(2)
            .buy(0.25)
            .load("base", 3, 1)
            .charge(new Charge.Demand(2, List.of(new Span(0, 1), new Span(1, 2)), 1))
            .build();
    Subject subject =
        new Subject(house, Case.UNCONTROLLED, Uncontrolled.plan(house), new ArrayList<>());
    new BillCheck(subject, new Bill(Map.of(Bill.Part.IMPORT, 1.0, Bill.Part.DEMAND, 6.0), 0)).run();
    assertThat(subject.found())
        .extracting(Violation::rule, Violation::message)
        .containsExactly(
            tuple(Rule.BILL, "grid, 00:00-02:00: demand_cost is 6, but the tariff gives 4"));
  }
}
