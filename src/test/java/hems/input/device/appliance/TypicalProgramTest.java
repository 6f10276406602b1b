package hems.input.device.appliance;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.keys.Amount;
import hems.input.keys.Kinds;
import hems.input.time.Lengths;
import hems.scenario.Mode;
import hems.text.Durations;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TypicalProgramTest {
  @ParameterizedTest
  @EnumSource(TypicalProgram.class)
  void theReferenceGivesItsLengthEnergyAndPeak(TypicalProgram program) {
    Mode mode = new Mode(Kinds.asWord(program.name()), program.phases());
    double kwh = mode.meanKw(0, mode.seconds(), Lengths.HOUR);
    double peak = program.phases().stream().mapToDouble(Mode.Phase::powerKw).max().orElseThrow();
    String row =
        String.format(
            Locale.ROOT,
            "| `%s` | %s | %.3f kWh | %s kW |",
            mode.name(),
            Durations.exact(mode.seconds()),
            kwh,
            Amount.show(peak));

    assertThat(Path.of("docs/scenario-appliances.md"))
        .content(StandardCharsets.UTF_8)
        .contains(row);
  }
}
