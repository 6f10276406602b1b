package hems.input.data;

import static hems.input.data.Ask.day;
import static hems.input.data.Ask.days;
import static hems.input.data.Ask.hours;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.data.query.Role;
import hems.input.unit.Dimension;
import hems.scenario.time.TimeGrid;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each message's advice is followed, and must lead to the right values. */
class AdviceTest extends WithFiles {
  private static final TimeGrid TWO_HOURS = hours("2025-05-06T13:00", BERLIN, 2);
  private static final TimeGrid DAY = day("2025-05-06", BERLIN, 60);

  private static String across(int count, IntFunction<String> cell) {
    return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '~',
      textBlock =
          """
      time,kW,kW¶13:00,9,0.5¶14:00,9,1.25                                  → among 2 ('kW'), 3 ('kW')   → column=3
      time,kW¶13:00,9¶14:00,9¶13:00,0.5¶14:00,1.25                         → `block`: last              → block=last
      time,kW¶13:00,0.5¶14:00,1.25¶13:00,9¶14:00,9                         → `block`                    → block=first
      time,kW¶13:00,9¶14:00,9¶13:00,0.5¶14:00,1.25¶13:00,8¶14:00,8         → `block`                    → block=2
      time,kW¶13:00,9¶13:00,0.5¶14:00,9¶14:00,1.25                         → `block`                    → block=2
      time,kW¶14:00,9¶13:00,9¶14:00,1.25¶13:00,0.5                         → `block`                    → block=2
      time,ch,kW¶13:00,1,9¶13:00,2,0.5¶14:00,1,9¶14:00,2,1.25              → `where: {ch: ...}`         → where.ch=2
      time,[a]: b,kW¶13:00,x,9¶13:00,y,0.5¶14:00,x,9¶14:00,y,1.25          → `where: {2: ...}`          → where.2=y
      day,code,kW¶2025-05-06,14,0.5¶2025-05-06,15,1.25                     → several series             → time_column=code
      Usage,at home¶time,kW¶from the meter,as measured¶13:00,0.5¶14:00,1.25 → names no known unit       → header_row=2
      time,13:00,14:00¶load (kW),0.5,1.25                                  → `header_row`               → series_in=rows
      """)
  void aKeyMendsWhatDetectionGetsWrong(String text, String phrase, String key) {
    Ask ask = Ask.load(lines(text));
    assertThatThrownBy(() -> ask.on(TWO_HOURS)).hasMessageContaining(phrase);
    assertValues(ask.with(key), TWO_HOURS, 0.5, 1.25);
  }

  @Test
  void countersThatDipOrStartEachDayAreNoticed() {
    Path young =
        rows(
            "time (UTC),kWh",
            48,
            i -> "2025-05-06 11:%02d,%s".formatted(i, (1700 + i - (i % 4 == 3 ? 2 : 0)) / 10.0));
    assertFault(Ask.load(young), TWO_HOURS, 2, "`cumulative: true`");
    Ask daily =
        Ask.solar(
            rows(
                "time (UTC),kWh",
                72,
                i ->
                    "2025-05-%02d %02d:00,%s"
                        .formatted(5 + i / 24, i % 24, Math.max(0, Math.min(7, i % 24 - 8)))));
    assertThat(warnings(daily, TWO_HOURS)).contains("`cumulative: true`");
    assertValues(daily.with("cumulative=true"), TWO_HOURS, 1, 1);
  }

  @Test
  void aTableMayHaveNoHeader() {
    assertValues(
        Ask.load(lines("13:00,0.5¶14:00,1.25"), "header_row=0", "unit=kW"), TWO_HOURS, 0.5, 1.25);
  }

  @Test
  void onlyPartsOfOneFlowAreOfferedAsASum() {
    assertFault(
        Ask.load(
            lines("time,Import T1 (kW),Import T2 (kW),Import peak (W)¶13:00,1,2,3¶14:00,1,2,3")),
        TWO_HOURS,
        1,
        "`column: [Import T1 (kW), Import T2 (kW)]`");
    assertThatThrownBy(
            () -> Ask.load(lines("time,1.8.0 (kW),2.8.0 (kW)¶13:00,1,2¶14:00,1,2")).on(TWO_HOURS))
        .hasMessageContaining("`column`")
        .hasMessageNotContaining("add");
    assertThatThrownBy(
            () -> Ask.price(lines("time,T1 EUR/kWh,T2 EUR/kWh¶13:00,1,2¶14:00,1,2")).on(TWO_HOURS))
        .hasMessageContaining("`column`")
        .hasMessageNotContaining("add");
  }

  @Test
  void aFeeIsNotTakenForThePrice() {
    Ask ask =
        Ask.price(lines("time,price,purchase price¶13:00,0.1,0.02¶14:00,0.2,0.02¶15:00,0.3,0.02"));
    assertFault(ask, TWO_HOURS, 1, "among 'price', 'purchase price'");
    assertValues(ask.with("column=price"), TWO_HOURS, 0.1, 0.2);
    assertValues(
        Ask.price(lines("time,price,purchase price¶13:00,0.1,0.4¶14:00,0.2,0.4¶15:00,0.3,0.4")),
        TWO_HOURS,
        0.4,
        0.4);
  }

  @Test
  void theSecondOfTwoTablesIsPointedOut() {
    Ask ask =
        Ask.load(lines("time,a (kW)¶12:00,9¶13:00,9¶14:00,9¶time,b (kW)¶13:00,0.5¶14:00,1.25"));
    assertThat(warnings(ask, TWO_HOURS)).contains(":5: ", "`sheet` among 'table 1', 'table 2'");
    assertValues(ask.with("sheet=2"), TWO_HOURS, 0.5, 1.25);
    assertValues(ask.with("column=b"), TWO_HOURS, 0.5, 1.25);
  }

  @Test
  void aLaterTableNeitherOustsNorSpoilsTheFirst() {
    String first = "time,load¶12:00,0¶13:00,0.5¶14:00,1.25¶";
    assertValues(
        Ask.load(lines(first + "time,other (kW)¶13:00,9¶14:00,9"), "unit=kW"),
        TWO_HOURS,
        0.5,
        1.25);
    Ask spoilt = Ask.load(lines(first + "time,other¶13:00,9,5¶14:00,9"), "unit=kW");
    assertValues(spoilt, TWO_HOURS, 0.5, 1.25);
    assertFault(spoilt.with("header_row=5"), TWO_HOURS, 6, "decimal comma");
  }

  @Test
  void seriesInRowsAreTurned() {
    Path quarters =
        lines(
            "Prices,06/05/2025¶,"
                + across(96, i -> "H" + (i / 4 + 1) + "Q" + (i % 4 + 1))
                + "¶Precio marginal (EUR/MWh),"
                + across(96, String::valueOf));
    assertValues(Ask.price(quarters), TWO_HOURS, 0.0535, 0.0575);
    Path undated =
        lines("," + across(24, i -> "" + (i + 1)) + "¶load (kW)," + across(24, String::valueOf));
    assertValues(Ask.load(undated), TWO_HOURS, 13, 14);
    Path dated =
        lines(
            "what,"
                + across(4, i -> "2025-05-06 1" + (i + 2) + ":00")
                + "¶solar (kW),9,9,9,9¶load (kW),0,0.5,1.25,0");
    assertValues(Ask.load(dated), TWO_HOURS, 0.5, 1.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      time,kW¶2025-05-06T11:00Z,1¶2025-05-06T12:00Z,2 → timezone=Asia/Tokyo    → `timezone` does not move them
      kW¶1¶2                                          → timezone=UTC           → `timezone` is not used
      kW¶1¶2                                          → stamp=end              → `stamp` is not used
      time,kW¶13:00-14:00,1¶14:00-15:00,2             → stamp=end              → `stamp` is not used
      time,kW¶13:00,1¶14:00,2                         → year=2023              → `year` is not used
      time,kW¶13:00,1¶14:00,2                         → date_order=month-first → `date_order` is not used
      time,kW¶13:00,1.5¶14:00,2                       → decimal=comma          → `decimal` does not change
      {"kw":[1,2]}                                    → separator=tab          → `separator` is not used
      """)
  void aKeyThatCannotActIsPointedOut(String text, String key, String phrase) {
    assertThat(warnings(Ask.load(lines(text)), TWO_HOURS)).isEmpty();
    assertThat(warnings(Ask.load(lines(text), key), TWO_HOURS)).contains(phrase);
  }

  @Test
  void keysThatNameWhatIsNotThereAreRefused() {
    Path file = lines("time,kW¶13:00,1¶14:00,2");
    assertFault(Ask.load(file, "block=2"), TWO_HOURS, 0, "no `block` 2");
    assertFault(Ask.load(file, "header_row=9"), TWO_HOURS, 9, "`header_row`");
    assertFault(Ask.load(file, "sheet=May"), TWO_HOURS, 0, "remove that key");
    assertFault(Ask.load(lines("{\"kw\":[1,2]}"), "series_in=rows"), TWO_HOURS, 0, "this is JSON");
  }

  @Test
  void previousDayGoesOnWithAWarning() {
    Ask ask =
        Ask.load(
            rows("time (UTC),kW", 24, hour -> "2025-05-06 %02d:00,%s".formatted(hour, hour)),
            "fill=previous-day");
    assertThat(warnings(ask, days("2025-05-06", "2025-05-21", "UTC", 60))).isEmpty();
    TimeGrid years = days("2025-05-06", "2028-05-06", "UTC", 60);
    assertThat(ask.values(years))
        .containsExactly(
            IntStream.range(0, years.slots()).mapToDouble(slot -> slot % 24).toArray());
    assertThat(warnings(ask, years)).contains("up to 1095 days old");
  }

  @Test
  void onlyFillsAndYearsThatWouldWorkAreAdvised() {
    Ask ask =
        Ask.load(
            rows(
                "time (UTC),kW",
                24,
                hour -> "2025-05-06 %02d:00,%s".formatted(hour, hour == 3 ? "" : "1")));
    TimeGrid own = day("2025-05-06", "UTC", 60);
    assertThatThrownBy(() -> ask.on(own)).hasMessageEndingWith("`fill`: hold, linear or zero");
    assertThatThrownBy(() -> ask.with("fill=previous-day").on(own))
        .hasMessageEndingWith(
            "no earlier day has that time, so to fill it, give `fill`: hold, linear or zero");
    assertThat(ask.with("fill=linear").total(own)).isEqualTo(24);
    assertThatThrownBy(() -> ask.on(day("2025-05-07", "UTC", 60)))
        .hasMessageEndingWith("`date`, or use a file that covers it");
    TimeGrid later = hours("2026-05-06T10:00", "UTC", 1);
    assertThatThrownBy(() -> ask.on(later)).hasMessageContaining("`year: any`");
    assertValues(ask.with("year=any"), later, 1);
  }

  @Test
  void aShortDayMayCountItsHours() {
    Ask ask =
        Ask.load(
            rows("day,hours,kW", 23, i -> "2025-03-30,%02d-%02d,%s".formatted(i, i + 1, i)),
            "timezone=" + BERLIN);
    assertValues(
        ask, day("2025-03-30", BERLIN, 60), IntStream.range(0, 23).asDoubleStream().toArray());
  }

  @Test
  void aDayWithTooManyValuesIsPointedOut() {
    Ask ask = Ask.load(rows("day,hour,kW", 25, i -> "2025-11-02,%s,%s".formatted(i + 1, i)));
    assertThat(warnings(ask.with("timezone=UTC"), day("2025-11-02", "UTC", 60)))
        .contains("more values than its 24 h in UTC hold", "`timezone`");
    assertThat(
            warnings(
                ask.with("timezone=America/Chicago"), day("2025-11-02", "America/Chicago", 60)))
        .isEmpty();
    Path wide = lines("day," + across(24, i -> i + ":00") + "¶2025-05-06," + across(48, i -> "1"));
    assertFault(Ask.load(wide, "unit=kW"), DAY, 2, "more values than the header has times");
  }

  @Test
  void rowsThatAreDroppedWhileOthersStretchArePointedOut() {
    Ask ask =
        Ask.load(
            rows(
                "time (UTC),quality,kWh",
                12,
                i ->
                    "2025-05-06 %s:%02d,%s,0.5"
                        .formatted(11 + i / 4, i % 4 * 15, i % 4 == 0 ? "read" : "guessed")));
    assertThat(warnings(ask.with("where.quality=read"), TWO_HOURS))
        .contains(":3: ", "is spread over its time");
    assertValues(ask, TWO_HOURS, 2, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "POWER, 350, kW, W, far more than a home has",
    "POWER, 0.35, W, kW, never above 0.4 W",
    "IRRADIANCE, 1600, W/m2, kJ/m2, more than the sun gives",
    "TEMPERATURE, 283, °C, K, too much",
    "CARBON, 300, kg/kWh, g/kWh, power station"
  })
  void valuesThatCannotBeTrueNameTheUnit(
      Dimension dimension, String value, String wrong, String right, String phrase) {
    Ask ask = Ask.of(lines("time,x¶13:00," + value + "¶14:00," + value), dimension, Role.LOAD);
    assertThat(warnings(ask.with("unit=" + wrong), TWO_HOURS)).contains(phrase, "`unit`");
    assertThat(warnings(ask.with("unit=" + right), TWO_HOURS)).isEmpty();
  }

  /** At 15° east, solar noon in early May is at 10:57 UTC. */
  private Path sunFrom4To18Utc(String title) {
    return rows(
        title + "time,ghi",
        72,
        i ->
            "2025-05-%02d %02d:00,%s"
                .formatted(5 + i / 24, i % 24, i % 24 >= 4 && i % 24 < 18 ? 300 : 0));
  }

  @Test
  void daylightMustBeCentredOnSolarNoon() {
    Ask ask =
        Ask.of(sunFrom4To18Utc("Latitude: 50\nLongitude: 15\n"), Dimension.IRRADIANCE, Role.OTHER);
    assertThat(warnings(ask.with("timezone=UTC+1"), DAY))
        .containsPattern("centred 5[67] min before solar noon.*`timezone`");
    assertThat(warnings(ask.with("timezone=UTC"), DAY)).isEmpty();
    Ask siteless = Ask.of(sunFrom4To18Utc(""), Dimension.IRRADIANCE, Role.OTHER, "timezone=UTC");
    assertThat(warnings(siteless, DAY)).isEmpty();
    assertThat(warnings(siteless, day("2025-05-06", "America/Chicago", 60)))
        .contains("before noon");
  }

  @Test
  void daylightIsComparedWithTheDevicesSite() {
    String yaml =
        "{date: 2025-05-06, timezone: Europe/Berlin, grid: {buy: 0.3}, devices: {roof: {type: solar, peak_power: 1 kW, tilt: 30, latitude: 50, longitude: 15, irradiance: {file: '%s', timezone: %s}}}}";
    Path file = sunFrom4To18Utc("");
    assertThat(
            new ScenarioReader()
                .read(Source.text(yaml.formatted(file, BERLIN)), Overrides.NONE)
                .warnings()
                .toString())
        .containsPattern("11[67] min before solar noon");
    assertThat(
            new ScenarioReader()
                .read(Source.text(yaml.formatted(file, "UTC")), Overrides.NONE)
                .warnings())
        .isEmpty();
  }

  @Test
  void garbledHeadersHintAtTheEncoding() {
    Ask ask =
        Ask.load(
            file(
                "время,нагрузка (kW)\n13:00,0.5\n14:00,1.25"
                    .getBytes(Charset.forName("windows-1251"))));
    assertThat(warnings(ask, TWO_HOURS)).contains("`encoding`", "windows-1251");
    assertFault(ask.with("column=нагрузка"), TWO_HOURS, 1, "`encoding`");
    assertValues(ask.with("column=нагрузка", "encoding=windows-1251"), TWO_HOURS, 0.5, 1.25);
  }
}
