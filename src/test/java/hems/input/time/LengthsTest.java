package hems.input.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "60 | 60000",
        "1500ms | 1500",
        "0.1 MS | 1",
        ",5s | 500",
        "1,500 sec | 1500",
        "1e-3 | 1",
        "2e1m | 1200000",
        "1h30 | 5400000",
        "1:30 h | 5400000",
        "1e99 h | 31536000000"
      })
  void aTimeLimitIsReadToTheMillisecond(String text, long millis) {
    assertThat(Lengths.timeLimit(text)).hasMillis(millis);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "0 ms", "-5", "5 kW", "1 min 30"})
  void aTimeLimitMustBeAPositiveLength(String text) {
    assertThatThrownBy(() -> Lengths.timeLimit(text)).hasMessageContaining("such as 60s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"60", "5 ms", "1,500 min", "1 h,30 min", "1e9 h"})
  void aLengthInAPlanRefusesLikelySlips(String text) {
    assertThatThrownBy(() -> Lengths.seconds(text)).hasMessageContaining("with its unit");
  }
}
