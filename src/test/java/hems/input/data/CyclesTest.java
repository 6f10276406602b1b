package hems.input.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hems.input.data.query.Role;
import hems.input.unit.Dimension;
import hems.scenario.Mode;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CyclesTest extends WithFiles {
  @Test
  void aLogOfLevelsIsKeptWithoutItsIdleEnds() {
    Path file = lines("time,W¶23:00,2¶23:50,2000¶00:10,0¶00:15,150¶00:45,2¶03:00,2");
    assertThat(Ask.load(file).profile().phases())
        .containsExactly(
            new Mode.Phase(2, 1200), new Mode.Phase(0, 300), new Mode.Phase(0.15, 1800));
  }

  @Test
  void noiseIsSmoothedAndEnergyKept() {
    IntUnaryOperator watts = i -> i < 60 || i >= 420 ? 1 : (i < 180 ? 2000 : 200) + i * 37 % 41;
    Path file = rows("time (s),power (W)", 480, i -> i * 10 + "," + watts.applyAsInt(i));
    Mode mode = new Mode("wash", Ask.load(file).profile().phases());
    assertThat(mode.phases()).extracting(Mode.Phase::seconds).containsExactly(1200L, 2400L);
    assertThat(mode.meanKw(0, mode.seconds(), 3600))
        .isCloseTo(IntStream.range(60, 420).map(watts).sum() * 10 / 3.6e6, within(1e-12));
  }

  @Test
  void aSecondCycleIsPointedOut() {
    FileProfile profile = Ask.load(lines("time,W¶08:00,900¶09:00,0¶18:00,900¶18:30,0")).profile();
    assertThat(profile.reading().warnings().toString()).contains(":4: ", "starts again");
  }

  @Test
  void aLogNeedsTimesAndPower() {
    assertThatThrownBy(Ask.load(lines("W¶1¶2"))::profile)
        .hasMessageContaining("needs a column of times");
    assertThatThrownBy(Ask.load(lines("time,W¶08:00,0¶09:00,0"))::profile)
        .hasMessageContaining("never draws power");
  }

  @Test
  void samplesKeepTheFilesOwnSteps() {
    Path file = lines("time,on¶23:30,1¶23:45,0¶00:00,1");
    assertThat(Ask.of(file, Dimension.NUMBER, Role.OTHER).samples())
        .containsExactly(
            new FileSamples.Sample(84_600, 900, 1),
            new FileSamples.Sample(85_500, 900, 0),
            new FileSamples.Sample(86_400, 900, 1));
  }
}
