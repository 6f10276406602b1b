package hems.study.replay;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.scenario.Scenario;
import org.junit.jupiter.api.Test;

class PauseReplayTest {
  /**
   * Two pauses of 2 h give 3 x 0.1. Each plan in the second must know that only that one counts.
   */
  @Test
  void aPlanThatBeginsInAPauseKnowsHowLongThatHasLasted() {
    Scenario house =
        new ScenarioReader()
            .read(
                Source.text(
                    """
        step: 1 h
        horizon: 8 h
        grid: {buy: [0.1, 0.9, 0.8, 0.1, 0.9, 0.8, 0.1, 0.9]}
        devices:
          washer:
            type: controllable
            modes: {wash: {power: 1 kW, for: 3 h, pause: anywhere, max_pauses: 2, shortest_pause: 2 h, longest_pause: 2 h}}
            runs: [{mode: wash, window: 00:00-07:00}]
        """),
                Overrides.NONE)
            .scenario();
    assertThat(Replays.fullControl(house, Replays.clairvoyant(1)).plan().runs().get(0).slots())
        .containsExactly(0, 3, 6);
  }
}
