package hems.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({"0, 0 min", "45, 45 s", "5400, 1 h 30 min", "3601, 1 h 1 s", "86400, 24 h"})
  void anExactLengthKeepsEverySecond(long seconds, String text) {
    assertThat(Durations.exact(seconds)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"9.6, 10 s", "599, 9 min 59 s", "629, 10 min", "630, 11 min", "7190, 2 h"})
  void aMeasuredLengthLosesItsSecondsAfterTenMinutes(double seconds, String text) {
    assertThat(Durations.rounded(seconds)).isEqualTo(text);
  }
}
