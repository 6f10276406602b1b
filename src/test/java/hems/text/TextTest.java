package hems.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void aListOfAnyLengthReadsAsASentence() {
    assertThat(Lists.listed(List.of())).isEmpty();
    assertThat(Lists.listed(List.of("a"))).isEqualTo("a");
    assertThat(Lists.listed(List.of("a", "b"))).isEqualTo("a and b");
    assertThat(Lists.listed(List.of("a", "b", "c"))).isEqualTo("a, b and c");
  }

  @Test
  void significantDigitsNeverTakeAnExponent() {
    assertThat(Decimals.significant(123_456, 4)).isEqualTo("123500");
    assertThat(Decimals.significant(0.000_000_123_46, 4)).isEqualTo("0.0000001235");
    assertThat(Decimals.significant(-0.0, 4)).isEqualTo("0");
  }

  @Test
  void aNumberThatDoesNotApplyLeavesItsCellEmpty() {
    assertThat(Decimals.cell(1.5)).isEqualTo("1.500000");
    assertThat(Decimals.shortCell(1.5)).isEqualTo("1.5");
    assertThat(Decimals.cell(Double.NaN)).isEmpty();
    assertThat(Decimals.shortCell(Double.POSITIVE_INFINITY)).isEmpty();
  }
}
