package hems.input.data;

import static hems.input.data.Ask.day;
import static hems.input.data.Ask.hours;
import static org.assertj.core.api.Assertions.assertThat;

import hems.input.data.column.HeaderUnit;
import hems.input.unit.Dimension;
import hems.input.unit.Unit;
import hems.scenario.time.TimeGrid;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports of meters and markets that only the general rules explain. */
class ExportsTest extends WithFiles {
  private static final TimeGrid NOON = hours("2025-05-16T12:00", BERLIN, 2);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MPRN,Meter Serial Number,Read Value,Read Type,End Time¶10001,31,0.5,Active Import (kW),13:00¶10001,31,9,Active Export (kW),13:00¶10001,31,1.25,Active Import (kW),14:00¶10001,31,9,Active Export (kW),14:00",
        "Tunnus;Tyyppi;Alku;Määrä¶643007;kWh;2025-05-16T10:00Z;0,5¶643007;kWh;2025-05-16T11:00Z;1,25",
        "Date/time UTC,Active energy Wh (1),Returned energy Wh (1),Min V¶2025-05-16 10:00,500,1,230¶2025-05-16 11:00,1250,2,231",
        "# Units: time in UTC, electricity in kW¶time,electricity¶2025-05-16 10:00,0.5¶2025-05-16 11:00,1.25",
        "All times are in UTC.¶Values in W¶time,a¶2025-05-16 10:00,500¶2025-05-16 11:00,1250",
        "millisUTC,kW¶1747396800000,9¶1747393200000,1.25¶1747389600000,0.5",
        "Datum;von;Zeitzone von;kW¶16.05.2025;10:00;UTC;0,5¶16.05.2025;11:00;UTC;1,25",
        "Data (UTC);kW¶202505161000;0,5¶202505161100;1,25",
        "date,time (UTC),kW¶2025. 05. 16.,10:00,0.5¶2025年5月16日,11:00,1.25",
        "time,note,power,state¶,-,w,-¶12:00,a,500,on¶13:00,b,1250,on",
        "time,kW¶0000,9¶1200,0.5¶1300,1.25¶1400,9¶2330,9",
        "period,Usage(Real energy in kilowatt-hours)¶12:00-13:00,0.5¶13:00-14:00,1.25"
      })
  void loads(String text) {
    Ask ask = Ask.load(lines(text));
    assertValues(ask, NOON, 0.5, 1.25);
    assertThat(warnings(ask, NOON)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MTU (UTC),Day-ahead Price [Currency/MWh],Currency¶16.05.2025 10:00,80.5,PLN¶16.05.2025 11:00,-5,PLN",
        "time,LBMP ($/MWHr)¶12:00,80.5¶13:00,-5",
        "Prices in EUR/MWh¶Times in CET¶;Hours;Oslo¶16-05-2025;12 - 13;80,5¶16-05-2025;13 - 14;-5",
        "Delivery period (CET);NO1 (EUR)¶12:00 - 13:00;80,5¶13:00 - 14:00;-5",
        "Start date;End date;Belgium [€/MWh] Original resolutions¶May 16, 2025 12:00 PM;May 16, 2025 1:00 PM;80.50¶May 16, 2025 1:00 PM;May 16, 2025 2:00 PM;-5.00"
      })
  void prices(String text) {
    Ask ask = Ask.price(lines(text));
    assertValues(ask, NOON, 0.0805, -0.005);
    assertThat(warnings(ask, NOON)).isEmpty();
  }

  @Test
  void aLastLetterAfterAPlaceIsATemperaturesUnit() {
    assertThat(HeaderUnit.find("outdoor_f")).map(Unit::dimension).contains(Dimension.TEMPERATURE);
    assertThat(HeaderUnit.find("phase_c")).isEmpty();
  }

  @Test
  void aHeaderThatIsOnlyLikeNordPoolsIsNotPerMwh() {
    Ask ask = Ask.price(lines("delivery_start,delivery_end,price¶12:00,13:00,0.3¶13:00,14:00,0.2"));
    assertValues(ask, NOON, 0.3, 0.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          {"data":[{"t":"12:00","a_kw":9,"b_kw":0.5},{"t":"13:00","a_kw":9,"b_kw":1.25}]} → column=data.b_kw
          time,load now (kW),load later (kW),a (kW)¶12:00,0.5,,9¶13:00,1.25,,9            → column=load
          time,A- (kW),A+ (kW)¶12:00,9,0.5¶13:00,9,1.25                                   → column=A+
          time,flow,kW¶12:00,A+,0.5¶12:00,A-,9¶13:00,A+,1.25¶13:00,A-,9                   → where.flow=A+
          time,node,kW¶12:00,007,0.5¶12:00,-7,9¶13:00,007,1.25¶13:00,-7,9                 → where.node=007
          time,total (kWh),now (kW)¶12:00,7,0.5¶13:00,9,1.25                              → unit=kW
          time,home,use (kW),b¶12:00,1,0.5¶12:00,2,9¶13:00,1,1.25¶13:00,2,9               → where.home=1
          """)
  void aKeyFindsItsColumn(String text, String key) {
    assertValues(Ask.load(lines(text), key), NOON, 0.5, 1.25);
  }

  @Test
  void aCurrencysSignIsItsCode() {
    Path file = lines("time,Spot [£/MWh],Spot [€/MWh]¶12:00,1,80¶13:00,1,90");
    assertValues(Ask.price(file, "column=Spot [EUR/MWh]"), NOON, 0.08, 0.09);
  }

  @ParameterizedTest
  @CsvSource({"H%d, 1, 24", "%d, 1, 48", "hh_%d, 0, 48", "Period %d (kWh), 1, 96"})
  void aColumnForEachNumberedPeriod(String name, int first, int count) {
    int perHour = count / 24;
    Path file =
        lines(
            "Home,Date,"
                + cells(count, i -> String.format(Locale.ROOT, name, first + i))
                + ",Total¶7,2025-05-16,"
                + cells(count, i -> String.valueOf(i / perHour % 13))
                + ",99");
    assertValues(Ask.load(file, "unit=kWh"), NOON, 12.0 * perHour, 0);
  }

  @Test
  void numberedColumnsBesideClockTimesAreSeparateSeries() {
    String values = cells(24, String::valueOf);
    Path file =
        lines(
            "time,"
                + cells(24, i -> "h" + (i + 1))
                + ("¶2025-05-16 12:00," + values)
                + ("¶2025-05-16 13:00," + values));
    assertValues(Ask.load(file, "column=h3", "unit=kW"), NOON, 2, 2);
  }

  @Test
  void nem12HasAChannelForEachFlowInMarketTime() {
    Path file =
        lines(
            "100,NEM12,202501170000,A,B¶200,41,E1B1,B1,B1,N1,7,KWH,30,¶300,20250116,"
                + cells(48, i -> "9")
                + ",A¶200,41,E1B1,E1,E1,N1,7,KWH,30,¶300,20250116,"
                + cells(48, i -> String.valueOf(i % 5))
                + ",A¶900");
    TimeGrid summer = hours("2025-01-16T01:00", "Australia/Sydney", 2);
    assertValues(Ask.load(file), summer, 0 + 1, 2 + 3);
    assertValues(Ask.solar(file), summer, 18, 18);
  }

  @ParameterizedTest
  @ValueSource(strings = {"01:00 02:00 02:00 03:00 04:00", "01:00 02:00 03:00 03:00 04:00"})
  void theRepeatedHourMayEndEitherWay(String ends) {
    String[] times = ends.split(" ", -1);
    Path file = rows("time,kW", times.length, i -> "2025-10-26 " + times[i] + "," + i);
    assertValues(Ask.load(file, "stamp=end"), hours("2025-10-26T00:00", BERLIN, 5), 0, 1, 2, 3, 4);
  }

  @Test
  void theDayThatTheClocksGoForwardMayCountTo23() {
    Path file = rows("date,hour,kW", 23, i -> "2025-03-30," + (i + 1) + "," + i);
    assertValues(
        Ask.load(file),
        day("2025-03-30", BERLIN, 60),
        IntStream.range(0, 23).asDoubleStream().toArray());
  }

  @Test
  void aFileThatCannotBeInTheScenariosZoneNeedsItsOwn() {
    Path file = rows("time,kW", 48, i -> "2025-03-%d %d:00,1".formatted(29 + i / 24, i % 24));
    TimeGrid dayBefore = day("2025-03-29", BERLIN, 60);
    assertFault(Ask.load(file), dayBefore, 28, "`timezone`", "UTC+01:00");
    assertThat(Ask.load(file, "timezone=UTC+01:00").total(dayBefore)).isEqualTo(24);
  }

  @Test
  void aZoneThatIsNotThePublishersIsDoubted() {
    Path file = lines("time,P,H_sun¶20250516:1210,500,2¶20250516:1310,1250,2");
    Ask ask = Ask.solar(file, "timezone=" + BERLIN);
    assertValues(ask, NOON, 0.5, 1.25);
    assertThat(warnings(ask, NOON)).contains("PVGIS gives its times in UTC", "`timezone`");
  }

  @Test
  void theZoneOfLocalTimesBesideUtcIsNotDoubted() {
    Path file =
        lines(
            "HourUTC,HourLocal,kW¶2025-05-16 10:00,2025-05-16 12:00,1¶2025-05-16 11:00,2025-05-16 13:00,2");
    assertThat(warnings(Ask.load(file, "timezone=CET/CEST"), NOON)).isEmpty();
    assertThat(warnings(Ask.load(file, "timezone=Europe/London"), NOON)).contains("not used");
  }

  private static String cells(int count, IntFunction<String> cell) {
    return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(","));
  }
}
