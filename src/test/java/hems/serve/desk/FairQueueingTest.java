package hems.serve.desk;

import static org.assertj.core.api.Assertions.assertThat;

import hems.serve.store.PlanStore.Waiting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FairQueueingTest {
  private static Waiting plan(long turn, long owner) {
    return new Waiting(turn, owner, Optional.empty());
  }

  @Test
  void usersTakeTurnsHoweverManyPlansTheFirstHasQueued() {
    FairQueueing turns = new FairQueueing(1);
    List<Waiting> queue =
        new ArrayList<>(
            List.of(plan(1, 1), plan(2, 1), plan(3, 1), plan(4, 2), plan(5, 2), plan(6, 3)));
    List<Long> order = new ArrayList<>();
    while (!queue.isEmpty()) {
      Waiting next = turns.next(queue).orElseThrow();
      turns.start(next);
      turns.end(next.turn());
      queue.remove(next);
      order.add(next.turn());
    }

    assertThat(order).containsExactly(1L, 4L, 6L, 2L, 5L, 3L);
  }

  @Test
  void theSparePlaceIsForALaneWithNothingRunning() {
    FairQueueing turns = new FairQueueing(1);
    Waiting ofAHome = new Waiting(3, 1, Optional.of("flat"));
    turns.start(plan(1, 1));

    assertThat(turns.next(List.of(plan(2, 1)))).isEmpty();
    assertThat(turns.next(List.of(plan(2, 1), ofAHome))).contains(ofAHome);
    turns.start(ofAHome);
    assertThat(turns.next(List.of(plan(4, 2)))).isEmpty();
  }

  @Test
  void aHomeMakesOnePlanAtATime() {
    FairQueueing turns = new FairQueueing(4);
    Waiting ofAnother = new Waiting(3, 1, Optional.of("shed"));
    turns.start(new Waiting(1, 1, Optional.of("flat")));

    assertThat(turns.next(List.of(new Waiting(2, 1, Optional.of("flat")), ofAnother)))
        .contains(ofAnother);
  }
}
