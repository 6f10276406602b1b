package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final String MOVED_WASHER =
      """
      time,base.power_kw,washer.power_kw
      00:00,1,0
      01:00,1,
      02:00,1,0
      03:00,1,2
      """;

  @TempDir Path folder;
  private Path home;
  private Path out;
  private Path schedule;

  @BeforeEach
  void solveHome() throws IOException {
    home = write(folder.resolve("home.yaml"), HOME);
    out = folder.resolve("out");
    schedule = out.resolve("schedule-full-control.csv");
    hems("solve", home, "--out", out).exits(0);
  }

  @Test
  void savedSchedulesPass() throws IOException {
    JsonNode json = hems("check", home, out, "--json").exits(0).json();
    assertThat(json.findValuesAsText("cost")).containsExactly("1.5", "1.5", "1.1");
  }

  @Test
  void aValidEditGetsItsOwnBill() throws IOException {
    write(schedule, MOVED_WASHER);
    assertThat(hems("check", home, out).exits(0).out())
        .contains("cost 1.3000", "the summary says 1.1000");
  }

  @Test
  void anEditedPriceOrLoadIsPointedOutAndNotUsed() throws IOException {
    assertThat(hems("check", home, out).exits(0).err()).isEmpty();
    Fixtures.replace(schedule, "0.30000000,0.00000000,1.000000", "0.01,0,7");

    Ran ran = hems("check", home, schedule).exits(0);

    assertThat(ran.out()).contains("cost 1.1000");
    assertThat(ran.err())
        .contains(":2: buy_price is 0.01, but grid.buy is 0.3 (the first of 2 such rows)")
        .contains(":2: load_kw is 7, but the loads' sum is 1")
        .doesNotContain("sell_price");
  }

  @Test
  void aBrokenRuleIsNamedWithDeviceTimeAndAmount() throws IOException {
    write(schedule, MOVED_WASHER.replace("01:00,1,", "01:00,0.25,"));

    JsonNode fault =
        hems("check", home, schedule, "--json").exits(1).json().at("/cases/0/faults/0");

    assertThat(fault.get("device").asText()).isEqualTo("base");
    assertThat(fault.get("from").asText()).isEqualTo("01:00");
    assertThat(fault.get("amount").asDouble()).isEqualTo(0.75);
  }

  @Test
  void readsAScheduleAsASpreadsheetSavesIt() throws IOException {
    String saved =
        """
        \ufeffMy plan;;
        Time;Washer.Power_kW;Base.Power_kW
        3:00:00 AM;2,0;1,0
        2:00:00 AM;0;1
        ;;
        1:00:00 AM;0;1
        12:00:00 AM;0;1
        Total;2;4
        """;
    Files.writeString(schedule, saved.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);
    assertThat(hems("check", home, schedule).exits(0).out()).contains("cost 1.3000");
  }

  @ParameterizedTest
  @CsvSource({
    "'02:00,1,0', '', ':5: expected the slot at 02:00'",
    "'03:00,1,2', '', the scenario has 4 slots",
    "'03:00,1,2', '03:00,1,two', ':5: washer.power_kw: expected a number'",
    "washer.power_kw, note, the column washer.power_kw is missing",
    "washer.power_kw, dryer.power_kw, no device for the column dryer.power_kw"
  })
  void aScheduleThatCannotBeReadSaysWhere(String text, String edit, String message)
      throws IOException {
    write(schedule, MOVED_WASHER.replace(text, edit));
    assertThat(hems("check", home, out).exits(2).err()).contains(message);
  }

  @Test
  void appliesTheSettingsOfTheSolve() throws IOException {
    hems(
            "solve",
            home,
            "--out",
            out,
            "--set",
            "devices.base.power=2kW",
            "--set",
            "timezone=Europe/Berlin",
            "--date",
            "tomorrow")
        .exits(0);

    assertThat(Files.readString(out.resolve("hems-settings.txt"))).containsPattern("date=\\d{4}-");
    hems("check", home, out).exits(0);
    hems("check", home, out, "--no-saved-settings").exits(1);
    hems("check", home, out, "--date", "2020-01-01").exits(2);
  }

  @Test
  void followsTheRepeatedHourOfAClockChange() {
    hems("solve", home, "--out", out, "--set", "timezone=Europe/Berlin", "--date", "2025-10-26")
        .exits(0);
    assertThat(schedule).content().contains("02:00:00+02:00", "02:00:00+01:00");
    hems("check", home, out).exits(0);
  }
}
