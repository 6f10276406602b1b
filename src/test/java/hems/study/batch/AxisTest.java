package hems.study.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k=5 kWh, 10 kWh                   | 5 kWh;10 kWh
          k=0.1..0.3:0.1,1                  | 0.1;0.2;0.3;1
          k=5kWh..11kWh:2.5kWh              | 5kWh;7.5kWh;10kWh
          k=2024-02-28..2024-03-01          | 2024-02-28;2024-02-29;2024-03-01
          k={file: a.csv, unit: W},[1,2],3  | {file: a.csv, unit: W};[1,2];3
          k=../a.csv,14:00-18:00            | ../a.csv;14:00-18:00
          """)
  void readsListsAndRanges(String text, String values) {
    assertThat(String.join(";", Axis.parse(text).values())).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k=1,,2                   | empty value
          k=1,1                    | twice
          k=1..5                   | a step above 0
          k=1W..5kW:1kW            | one unit
          k=5..1:1                 | ends before it starts
          k=2025-02-30..2025-03-01 | does not exist
          k=0..99999999999:0.001   | the limit is
          """)
  void refuses(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Axis.parse(text))
        .withMessageContaining(message);
  }
}
