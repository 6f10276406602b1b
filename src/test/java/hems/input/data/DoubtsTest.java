package hems.input.data;

import static hems.input.data.Ask.hours;
import static hems.input.data.Ask.undated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hems.scenario.time.TimeGrid;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file leaves open gets a message with the line and the key that settles it. */
class DoubtsTest extends WithFiles {
  private static final TimeGrid TWO_HOURS = hours("2025-05-06T13:00", BERLIN, 2);

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          time,a (kW),b (kW)¶13:00,9,0.5¶14:00,9,1.25                          → 1 → `column` among 'a (kW)', 'b (kW)' → column=B
          time,load¶13:00,500¶14:00,1250                                       → 1 → give its `unit`                   → unit=W
          time,kW¶05/06/2025 13:00,0.5¶05/06/2025 14:00,1.25                   → 2 → 2025-06-05 or 2025-05-06          → date_order=month-first
          time;W¶13:00;500¶14:00;1.250                                         → 3 → `decimal: comma`                  → decimal=comma
          time,W¶13:00,500¶14:00,"1,250"                                       → 3 → `decimal: point`                  → decimal=point
          time,site,kW¶13:00,x,0.5¶13:00,y,9¶14:00,x,1.25¶14:00,y,9            → 3 → `where: {site: ...}`                → where.site=X
          made,for,kW¶10:00,13:00,0.5¶10:00,14:00,1.25                         → 3 → `time_column: for`                     → time_column=for
          {"a_kw":[{"t":"13:00","kw":9},{"t":"14:00","kw":9}],"b":[{"t":"13:00","kw":0.5},{"t":"14:00","kw":1.25}]} → 0 → `sheet` among → sheet=b
          """)
  void aKeySettlesIt(String text, int line, String phrase, String key) {
    Ask ask = Ask.load(lines(text));
    assertFault(ask, TWO_HOURS, line, phrase);
    assertValues(ask.with(key), TWO_HOURS, 0.5, 1.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          ¶                                                      → 0 → empty
          time,kW                                                → 0 → no rows of numbers
          time,kW¶13:00,1¶14:00,1o                               → 3 → '1o' is not a number
          time,kW¶13:00,1¶14:00,1e999                            → 3 → '1e999' is not a number
          time,kW¶13:00,1 kW¶14:00,900 W                         → 3 → '900 W' is not a number
          kW¶1¶two¶3                                             → 3 → 'two' is not a number
          kW¶1¶2¶three                                           → 4 → 'three' is not a number
          kW¶1¶n/a¶3                                             → 3 → 'n/a' is not a number
          time,kW¶11:00,1¶12:00,1¶13:00,1¶14:6O,1¶15:00,1        → 5 → '14:6O' is not a date or time
          time,kW¶13:00,0,5¶14:00,1,25                           → 2 → decimal comma
          time,kW¶13:00,"1¶14:00,2                               → 2 → quotation mark
          time,EUR/MWh¶13:00,1¶14:00,2                           → 1 → not a power
          time,kW¶noon,1¶later,2                                 → 2 → cannot read 'noon' as a time
          time,kW¶13:00-15:00,1¶14:00-16:00,2                    → 3 → overlaps
          time,kW¶13/05/2025 13:00,1¶05/14/2025 14:00,2          → 3 → day first and others the month
          time,kW¶2025-05-06 13:00,1                             → 2 → only one row
          {"load": [1, 2¶                                        → 2 → not valid JSON
          <html><p>Log in</p></html>                             → 0 → web page
          """)
  void badFilesNameTheLineAndTheCause(String text, int line, String phrase) {
    assertFault(Ask.load(lines(text)), TWO_HOURS, line, phrase);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "#DIV/0!", "about 1.5", "1x"})
  void aSpoiltFirstValueIsNoHeader(String value) {
    assertFault(
        Ask.load(lines("load¶" + value + "¶2¶3"), "unit=kW"), TWO_HOURS, 2, "is not a number");
    assertFault(Ask.load(lines(value + "¶2¶3"), "unit=kW"), TWO_HOURS, 1, "is not a number");
  }

  @Test
  void anEmptyLineInAPlainListIsPointedOut() {
    assertThat(warnings(Ask.load(lines("kW¶1¶¶3")), TWO_HOURS)).contains(":3: ", "2 values");
  }

  @Test
  void anAssumedZoneIsSaid() {
    Ask ask = Ask.load(lines("time,kW¶2025-05-06 13:00,1¶2025-05-06 14:00,2"));
    assertThat(warnings(ask, TWO_HOURS)).contains(":2: ", "`timezone: Europe/Berlin`");
    assertThat(warnings(ask.with("timezone=UTC+2"), TWO_HOURS)).isEmpty();
    assertFault(ask, undated(2), 2, "needs a `date` and a `timezone`");
  }

  @Test
  void aZoneInTheHeaderYieldsOnlyToAnOffset() {
    Ask ask =
        Ask.load(
            lines("time (UTC),kW¶2025-05-06 11:00,1¶2025-05-06 12:00,2"), "timezone=Europe/London");
    assertValues(ask, TWO_HOURS, 1, 2);
    assertThat(warnings(ask, TWO_HOURS)).contains("`timezone` is not used", "give an offset");
    TimeGrid earlier = hours("2025-05-06T12:00", BERLIN, 2);
    assertValues(ask.with("timezone=UTC+1"), earlier, 1, 2);
    assertThat(warnings(ask.with("timezone=UTC+1"), earlier)).contains("as `timezone` says");
  }

  @Test
  void onlySmallBarePricesArePerKwh() {
    Ask small = Ask.price(lines("time,price¶13:00,0.3¶14:00,0.2"));
    assertValues(small, TWO_HOURS, 0.3, 0.2);
    assertThat(warnings(small, TWO_HOURS)).contains("per kWh", "`unit`");
    assertFault(Ask.price(lines("time,price¶13:00,30¶14:00,20")), TWO_HOURS, 1, "`unit`");
  }

  @Test
  void aMissingFileIsReportedWhereItIsNamed() {
    assertThatThrownBy(() -> Ask.load(folder.resolve("gone.csv")).on(TWO_HOURS))
        .hasMessageStartingWith("home.yaml:7: series: there is no file ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unit=furlong",
        "timezone=Mars",
        "stamp=middle",
        "fill=guess",
        "year=last",
        "encoding=?"
      })
  void keysRefuseUnknownValues(String key) {
    assertThatThrownBy(() -> Ask.load(folder, key))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("expected ");
  }

  @Test
  void filesBeyondTheLimitsAreRefused() throws IOException {
    Path huge = file("kW\n1\n");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(2_000_000_001L);
    }
    assertFault(Ask.load(huge), TWO_HOURS, 0, "limit of 2,000 MB");
    assertFault(Ask.load(file("1\n".repeat(20_002_000))), TWO_HOURS, 0, "limit of 20,000,000 rows");
  }
}
