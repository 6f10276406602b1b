package hems.input.data;

import static hems.input.data.Ask.day;
import static hems.input.data.Ask.days;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hems.input.data.column.ColumnNames;
import hems.input.data.format.DataDocument;
import hems.input.data.format.Dialect;
import hems.input.data.query.Coordinates;
import hems.input.data.query.Role;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.unit.Dimension;
import hems.scenario.Mode;
import hems.scenario.time.TimeGrid;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files as their publishers give them, against figures that were worked out independently. They are
 * not part of the project; {@code -Dhems.realData=FOLDER} names the folder that holds them.
 */
@EnabledIfSystemProperty(named = "hems.realData", matches = ".+")
class RealFilesTest {
  private static final String PARIS = "Europe/Paris";
  private static final String DK1_EUR = "column=SpotPriceEUR;where.PriceArea=DK1";

  private static Path file(String name) {
    return Path.of(System.getProperty("hems.realData"), name);
  }

  private static Ask prices(String name, String keys) {
    return Ask.price(file("prices/" + name), keys == null ? new String[0] : keys.split(";", -1));
  }

  private static DataTable table(String name) {
    return DataDocument.read(file(name), Dialect.DETECTED).tables().get(0);
  }

  private static double kwh(List<FileSamples.Sample> samples) {
    return samples.stream().mapToDouble(sample -> sample.value() * sample.seconds() / 3600).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "prices/entsoe_old_FR_2020_hourly.csv, 8785",
    "prices/entsoe_new_FI_2025_15min.csv, 5952",
    "prices/smard_2024_hourly.csv, 4416",
    "prices/energidataservice_DK1_DK2_2023.csv, 10848",
    "prices/octopus_agile_2023.csv, 14158",
    "prices/pjm_da_hrl_lmps_2025.csv, 6240",
    "pv/pvgis_hourly_italy_1kWp_2023.csv, 8760",
    "weather/pvgis_tmy_45N_8E_2005_2023.csv, 8760",
    "pv/pvwatts_hourly_old_denver_4kW.csv, 8760",
    "pv/forecast_solar_2024-04-26.json, 33",
    "load/homeassistant_history_energy_2023.csv, 3405",
    "load/enphase_hourly_load_pv_2022-2024.csv, 16296",
    "load/ausgrid_customer12_2011-2012.csv, 17568",
    "load/enedis_courbe_de_charge_2023-2024.csv, 16848",
    "load/fluvius_en_15min_2023.csv, 4808",
    "appliances/tracebase_dishwasher_B7E6FA_2012.01.16.csv, 11632",
    "appliances/tracebase_washer_9966DE_2011.09.15.csv, 14824",
    "appliances/tracebase_dryer_B7E43D_2012.01.17.csv, 12878",
    "appliances/tracebase_fridge_D331DA_2012.01.01.csv, 22762"
  })
  void findsEveryRow(String name, int rows) {
    assertThat(table(name).rows()).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource({
    "entsoe_old_FR_2020_hourly.csv,, 1000, EUR, 8784, 102, -75.82, 200.04, 32.2031",
    "entsoe_new_FI_2025_15min.csv,, 1000, EUR, 5952, 251, -10.01, 572.2, 48.2313",
    "smard_2024_hourly.csv, column=Deutschland, 1000, EUR, 4416, 237, -135.45, 936.28, 77.0348",
    "energidataservice_DK1_DK2_2023.csv,"
        + DK1_EUR
        + ", 1000, EUR, 5424, 251, -440.1, 524.27, 79.7987",
    "octopus_agile_2023.csv,, 100, GBP, 14158, 121, -19.94, 71.36, 22.0016",
    "awattar_AT_2024-05-12.json,, 1000, EUR, 24,, -126.42, 67.5, 2.8737",
    "nordpool_SE3_2024-11-05.json,, 1000, EUR, 24, 0, 5.3, 215.86, 77.3821",
    "pjm_da_hrl_lmps_2025.csv,, 1000, USD, 6240, 0, 11.8439, 548.526, 44.4684"
  })
  void wholePriceFiles(
      String name,
      String keys,
      double toOwnUnit,
      String currency,
      int count,
      Integer negative,
      double min,
      double max,
      double mean) {
    Ask ask = prices(name, keys);
    FileSamples read = ask.files().samples(ask.query());
    double[] values =
        read.samples().stream().mapToDouble(sample -> sample.value() * toOwnUnit).toArray();
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    assertThat(read.reading().currency()).contains(currency);
    assertThat(all.getCount()).isEqualTo(count);
    assertThat(all.getMin()).isCloseTo(min, within(1e-4));
    assertThat(all.getMax()).isCloseTo(max, within(1e-3));
    assertThat(all.getAverage()).isCloseTo(mean, within(1e-4));
    if (negative != null) {
      assertThat(Arrays.stream(values).filter(value -> value < 0).count())
          .isEqualTo((long) negative);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "entsoe_old_FR_2020_hourly.csv,, Europe/Paris, 2020-03-29, 92, 6.8235",
    "entsoe_old_FR_2020_hourly.csv,, Europe/Paris, 2020-04-13, 96, -6.5050",
    "entsoe_old_FR_2020_hourly.csv,, Europe/Paris, 2020-10-25, 100, 17.8828",
    "entsoe_new_FI_2025_15min.csv,, Europe/Paris, 2025-03-30, 92, 57.8970",
    "entsoe_new_FI_2025_15min.csv,, Europe/Paris, 2025-10-15, 96, 86.7125",
    "entsoe_new_FI_2025_15min.csv,, Europe/Paris, 2025-10-26, 100, 6.8424",
    "smard_2024_hourly.csv, column=3, Europe/Berlin, 2024-03-31, 92, 55.4452",
    "smard_2024_hourly.csv, column=3, Europe/Berlin, 2024-05-12, 96, 1.7812",
    "smard_2024_hourly.csv, column=3, Europe/Berlin, 2024-10-27, 100, 90.3340",
    "energidataservice_DK1_DK2_2023.csv,"
        + DK1_EUR
        + ", Europe/Copenhagen, 2023-03-26, 92, 69.9326",
    "energidataservice_DK1_DK2_2023.csv,"
        + DK1_EUR
        + ", Europe/Copenhagen, 2023-07-02, 96, -61.4071",
    "energidataservice_DK1_DK2_2023.csv,"
        + DK1_EUR
        + ", Europe/Copenhagen, 2023-10-29, 100, 23.0340",
    "energidataservice_DK1_DK2_2023.csv, time_column=HourDK;"
        + DK1_EUR
        + ", Europe/Copenhagen, 2023-10-29, 100, 23.0340",
    "octopus_agile_2023.csv,, Europe/London, 2023-03-26, 92, 256.287",
    "octopus_agile_2023.csv,, Europe/London, 2023-07-02, 96, 29.156",
    "awattar_AT_2024-05-12.json,, Europe/Vienna, 2024-05-12, 96, 2.8737",
    "nordpool_SE3_2024-11-05.json,, Europe/Stockholm, 2024-11-05, 96, 77.3821",
    "pjm_da_hrl_lmps_2025.csv,, America/New_York, 2025-03-09, 92, 40.2549",
    "pjm_da_hrl_lmps_2025.csv,, America/New_York, 2025-11-02, 100, 48.6730"
  })
  void priceDays(
      String name, String keys, String zone, String date, int quarters, double meanPerMwh) {
    FileSeries read = prices(name, keys).on(day(date, zone, 15));
    assertThat(read.series().size()).isEqualTo(quarters);
    assertThat(read.series().mean() * 1000).isCloseTo(meanPerMwh, within(5e-4));
    assertThat(read.reading().warnings()).isEmpty();
  }

  @Test
  void octopusLacksTheRepeatedHour() {
    Ask ask = prices("octopus_agile_2023.csv", null);
    TimeGrid autumn = day("2023-10-29", "Europe/London", 30);
    assertThatThrownBy(() -> ask.on(autumn))
        .hasMessageContaining("gap from 2023-10-29T01:00Z to 2023-10-29T02:00Z");
    assertThat(ask.with("fill=zero").on(autumn).series().sum() / 48 * 100)
        .isCloseTo(15.6515, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "pv/pvgis_hourly_italy_1kWp_2023.csv, POWER, UTC, 1347.71, 71.38, 161.37, 42.469, 12.739",
    "weather/pvgis_tmy_45N_8E_2005_2023.csv, IRRADIANCE, UTC, 1435.86, 47.85, 205.19, 45, 8",
    "pv/pvwatts_hourly_old_denver_4kW.csv, POWER, America/Denver, 5938.05, 388.70, 553.54, 39.73, -105.18"
  })
  void solarYears(
      String name,
      Dimension dimension,
      String zone,
      double year,
      double january,
      double july,
      double north,
      double east) {
    Ask ask = Ask.of(file(name), dimension, Role.GENERATION);
    double toKwh = dimension == Dimension.POWER ? 1 : 0.001;
    assertThat(ask.total(days("2023-01-01", "2024-01-01", zone, 60)) * toKwh)
        .isCloseTo(year, within(0.005));
    assertThat(ask.total(days("2023-01-01", "2023-02-01", zone, 15)) * toKwh)
        .isCloseTo(january, within(0.005));
    assertThat(ask.total(days("2023-07-01", "2023-08-01", zone, 15)) * toKwh)
        .isCloseTo(july, within(0.005));
    assertThat(ask.on(day("2023-07-01", zone, 60)).reading().site())
        .contains(new Coordinates(north, east));
  }

  @ParameterizedTest
  @CsvSource({"watt_hours_period, 0.0000001", "watt_hours, 0.0000001", "watts, 0.01"})
  void forecastSolar(String column, double tolerance) {
    Ask ask = Ask.solar(file("pv/forecast_solar_2024-04-26.json"), "column=" + column);
    assertThat(ask.total(day("2024-04-26", "Europe/Amsterdam", 15)))
        .isCloseTo(6.660, within(tolerance));
    assertThat(ask.total(day("2024-04-27", "Europe/Amsterdam", 15)))
        .isCloseTo(5.338, within(tolerance));
  }

  @Test
  void forecastSolarPeak() {
    DataColumn watts =
        ColumnNames.find(table("pv/forecast_solar_2024-04-26.json"), "watts", "column");
    assertThat(IntStream.range(0, 33).mapToDouble(watts::number).max()).hasValue(869);
  }

  @Test
  void homeAssistantCounterDipsTwiceAndReturns() {
    Ask ask = Ask.load(file("load/homeassistant_history_energy_2023.csv"), "unit=kWh");
    List<FileSamples.Sample> samples = ask.samples();
    assertThat(kwh(samples)).isCloseTo(2245.082, within(0.001));
    assertThat(Instant.ofEpochSecond(samples.get(0).start())).isEqualTo("2023-01-01T12:01:04Z");
    FileSamples.Sample last = samples.get(samples.size() - 1);
    assertThat(Instant.ofEpochSecond(last.start() + last.seconds()))
        .isEqualTo("2023-12-29T23:00:00Z");
    for (String date : List.of("2023-04-13", "2023-12-08")) {
      assertThat(ask.on(day(date, "Europe/Amsterdam", 15)).reading().warnings().toString())
          .contains("left out");
    }
  }

  @Test
  void enphase() {
    Path file = file("load/enphase_hourly_load_pv_2022-2024.csv");
    TimeGrid year = days("2023-01-01", "2024-01-01", "Europe/Amsterdam", 60);
    assertThat(Ask.load(file).total(year)).isCloseTo(5377.326, within(1e-3));
    assertThat(Ask.solar(file).total(year)).isCloseTo(5781.768, within(1e-3));
    assertThatThrownBy(() -> Ask.load(file).on(day("2023-11-05", "America/New_York", 60)))
        .hasMessageContaining("give the file its `timezone`");
  }

  @Test
  void ausgrid() {
    Ask load =
        Ask.load(
            file("load/ausgrid_customer12_2011-2012.csv"),
            "column=GC",
            "unit=kW",
            "timezone=UTC+10");
    TimeGrid year = days("2011-07-01", "2012-07-01", "Australia/Brisbane", 30);
    assertThat(load.total(year)).isCloseTo(5938.369, within(1e-3));
    assertThat(load.with("column=GG").total(year)).isCloseTo(1296.404, within(1e-3));
    assertThat(load.total(day("2011-10-02", "Australia/Brisbane", 30)))
        .isCloseTo(15.224, within(1e-3));
    assertThat(load.total(day("2012-04-01", "Australia/Brisbane", 30)))
        .isCloseTo(15.763, within(1e-3));
  }

  @Test
  void enedis() {
    Ask ask = Ask.load(file("load/enedis_courbe_de_charge_2023-2024.csv"));
    assertThat(ask.samples()).hasSize(16848).allMatch(sample -> sample.seconds() == 1800);
    assertThat(ask.total(days("2023-08-09", "2024-07-25", PARIS, 30)))
        .isCloseTo(5830.467, within(1e-3));
    assertThat(ask.total(day("2023-10-29", PARIS, 15))).isCloseTo(18.428, within(1e-3));
    assertThat(ask.total(day("2024-03-31", PARIS, 15))).isCloseTo(19.878, within(1e-3));
  }

  @Test
  void fluvius() {
    Ask ask = Ask.load(file("load/fluvius_en_15min_2023.csv"));
    TimeGrid all = days("2023-10-22", "2023-11-16", "Europe/Brussels", 15);
    assertThat(ask.samples()).hasSize(2404);
    assertThat(ask.total(all)).isCloseTo(497.914, within(1e-3));
    assertThat(ask.with("where.Register=Injection").total(all)).isCloseTo(78.154, within(1e-3));
    assertThat(ask.total(day("2023-10-29", "Europe/Brussels", 15))).isCloseTo(24.700, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "dishwasher_B7E6FA_2012.01.16, 2.821, 1.294, 48, 21:10:59, 22:29:28",
    "washer_9966DE_2011.09.15, 2.228, 1.155, 37, 10:18:42, 12:49:21",
    "dryer_B7E43D_2012.01.17, 2.602, 1.204, 65, 22:39:29, 23:50:15",
    "fridge_D331DA_2012.01.01, 0.384, 1.213, 36, 00:00:01, 23:59:57"
  })
  void plugLogs(
      String name, double peak, double dayKwh, long longestStep, LocalTime first, LocalTime last) {
    Ask ask = Ask.load(file("appliances/tracebase_" + name + ".csv"), "column=2", "unit=W");
    List<FileSamples.Sample> samples = ask.samples();
    assertThat(samples.stream().mapToDouble(FileSamples.Sample::value).max()).hasValue(peak);
    assertThat(samples.stream().mapToLong(FileSamples.Sample::seconds).max()).hasValue(longestStep);
    assertThat(kwh(samples)).isCloseTo(dayKwh, within(1e-3));

    List<FileSamples.Sample> cycle =
        samples.stream()
            .filter(
                sample ->
                    sample.start() % 86_400 >= first.toSecondOfDay()
                        && sample.start() % 86_400 <= last.toSecondOfDay())
            .toList();
    Mode mode = new Mode(name, ask.profile().phases());
    assertThat((double) mode.seconds())
        .isCloseTo((double) Duration.between(first, last).toSeconds(), within(90.0));
    assertThat(mode.meanKw(0, mode.seconds(), 3600)).isCloseTo(kwh(cycle), within(1e-9));
  }
}
