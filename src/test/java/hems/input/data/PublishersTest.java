package hems.input.data;

import static hems.input.data.Ask.hours;
import static org.assertj.core.api.Assertions.assertThat;

import hems.input.data.query.Coordinates;
import hems.input.data.query.Plane;
import hems.input.data.query.Role;
import hems.input.unit.Dimension;
import hems.scenario.time.TimeGrid;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up values in each publisher's layout. The plan's zone differs, so a wrong zone shows. */
class PublishersTest extends WithFiles {
  /** 10:00 to 12:00 UTC. */
  private static final TimeGrid NOON = hours("2025-05-06T19:00", "Asia/Tokyo", 2);

  private static final String OPEN_METEO_CSV =
      """
      latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
      50.5,8.25,120.0,7200,Europe/Berlin,GMT+2

      time,temperature_2m (°C)
      2025-05-06T09:15,3.0

      time,temperature_2m (°C),apparent_temperature (°C),wind_speed_10m (km/h),shortwave_radiation (W/m²),direct_radiation (W/m²)
      2025-05-06T12:00,10.0,8,18,100,1
      2025-05-06T13:00,12.0,9,36,400,2
      2025-05-06T14:00,14.0,9,54,600,3

      time,temperature_2m_max (°C)
      2025-05-06,19.0
      """;
  private static final String OPEN_METEO_JSON =
      """
      {"latitude":50.5,"longitude":8.25,"utc_offset_seconds":7200,"timezone":"Europe/Berlin",
       "hourly_units":{"time":"iso8601","temperature_2m":"°F","wind_speed_10m":"km/h","shortwave_radiation":"W/m²"},
       "hourly":{"time":["2025-05-06T12:00","2025-05-06T13:00","2025-05-06T14:00"],
        "temperature_2m":[50,53.6,null],"wind_speed_10m":[18,36,54],"shortwave_radiation":[100,400,600]},
       "daily_units":{"temperature_2m_max":"°F"},
       "daily":{"time":["2025-05-06","2025-05-07"],"temperature_2m_max":[70,71]}}
      """;
  private static final String EPW =
      """
      LOCATION,Town,-,DEU,Made up,000000,50.5,8.25,1.0,120.0
      DESIGN CONDITIONS,0
      COMMENTS 1,none
      DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31
      1999,5,6,12,60,?9?9,10.0,3,65,101300,0,0,300,400,1,2,0,0,0,0,190,5,10,10
      1999,5,6,13,60,?9?9,12.0,3,65,101300,0,0,300,600,1,2,0,0,0,0,190,10,10,10
      1999,5,6,14,60,?9?9,99.9,3,65,101300,0,0,300,9999,1,2,0,0,0,0,190,999,10,10
      """;
  private static final String PVGIS_TYPICAL =
      """
      Latitude (decimal degrees): 50.500
      Longitude (decimal degrees): 8.250
      Irradiance Time Offset (h): 0.5
      month,year
      1,2018
      2,2007
      time(UTC),T2m,RH,G(h),Gb(n),Gd(h),IR(h),WS10m,WD10m,SP
      20080506:1000,10,90,400,-0.0,1,280,5,257,99870
      20080506:1100,12,90,600,-0.0,2,280,10,257,99870

      T2m: 2-m air temperature (degree Celsius)
      """;
  private static final String SOLCAST_WEATHER =
      """
      Latitude: 50.5
      Longitude: 8.25
      PeriodEnd,PeriodStart,Period,AirTemp,Dhi,Dni,Ghi,WindSpeed10m,Zenith
      2025-05-06T11:00:00Z,2025-05-06T10:00:00Z,PT60M,10,1,2,400,5,40
      2025-05-06T12:00:00Z,2025-05-06T11:00:00Z,PT60M,12,1,2,600,10,41
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          EUR → "MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|FR"¶"06.05.2025 12:00 - 06.05.2025 13:00","80.5","EUR"¶"06.05.2025 13:00 - 06.05.2025 14:00","-5","EUR"
          EUR → "MTU (UTC)","Area","Day-ahead Price (EUR/MWh)","Intraday Price (EUR/MWh)"¶"06/05/2025 10:00:00 - 06/05/2025 11:00:00","BZN|FI","80.50","1"¶"06/05/2025 11:00:00 - 06/05/2025 12:00:00","BZN|FI","-5.00",""
          EUR → Datum von;Datum bis;Deutschland/Luxemburg [€/MWh] Originalauflösungen;Polen [€/MWh]¶06.05.2025 12:00;06.05.2025 13:00;80,50;-¶06.05.2025 13:00;06.05.2025 14:00;-5,00;-
          EUR → Datum von;Datum bis;Österreich [€/MWh] Originalauflösungen¶06.05.2025 12:00;06.05.2025 13:00;80,50¶06.05.2025 13:00;06.05.2025 14:00;-5,00
          SEK → Delivery Start (CET);Delivery End (CET);SE3 Price (SEK)¶06.05.2025 12:00:00;06.05.2025 13:00:00;80.5¶06.05.2025 13:00:00;06.05.2025 14:00:00;-5
          NOK → {"version":3,"deliveryAreas":["NO1"],"multiAreaEntries":[{"deliveryStart":"2025-05-06T10:00:00Z","deliveryEnd":"2025-05-06T11:00:00Z","entryPerArea":{"NO1":80.5}},{"deliveryStart":"2025-05-06T11:00:00Z","deliveryEnd":"2025-05-06T12:00:00Z","entryPerArea":{"NO1":-5}}],"currency":"NOK","areaAverages":[{"areaCode":"NO1","price":37.75}]}
          DKK → {"total":2,"records":[{"TimeUTC":"2025-05-06T11:00:00","TimeDK":"2025-05-06T13:00:00","PriceArea":"DK1","DayAheadPriceDKK":-5},{"TimeUTC":"2025-05-06T10:00:00","TimeDK":"2025-05-06T12:00:00","PriceArea":"DK1","DayAheadPriceDKK":80.5}]}
          GBP → Period from,Period to,Agile Import price (p/kWh),Agile Export price (p/kWh)¶06/05/2025 11:00,06/05/2025 12:00,8.05,1¶06/05/2025 12:00,06/05/2025 13:00,-0.5,2
          GBP → {"count":2,"next":null,"results":[{"value_exc_vat":1,"value_inc_vat":-0.5,"valid_from":"2025-05-06T11:00:00Z","valid_to":"2025-05-06T12:00:00Z"},{"value_exc_vat":2,"value_inc_vat":8.05,"valid_from":"2025-05-06T10:00:00Z","valid_to":"2025-05-06T11:00:00Z"}]}
          EUR → {"data":[{"start_timestamp":1746525600000,"end_timestamp":1746529200000,"marketprice":80.5,"unit":"Eur/MWh"},{"start_timestamp":1746529200000,"end_timestamp":1746532800000,"marketprice":-5,"unit":"Eur/MWh"}]}
          SEK → {"data":{"viewer":{"homes":[{"currentSubscription":{"priceInfo":{"current":{"total":9,"startsAt":"2025-05-06T12:00:00.000+02:00"},"today":[{"total":0.0805,"energy":1,"tax":2,"currency":"SEK","startsAt":"2025-05-06T12:00:00.000+02:00"}],"tomorrow":[{"total":-0.005,"energy":1,"tax":2,"currency":"SEK","startsAt":"2025-05-06T13:00:00.000+02:00"}]}}}]}}}
          USD → datetime_beginning_utc,datetime_beginning_ept,pnode_id,system_energy_price_da,total_lmp_da¶5/6/2025 10:00:00 AM,5/6/2025 6:00:00 AM,1,3,80.5¶5/6/2025 11:00:00 AM,5/6/2025 7:00:00 AM,1,4,-5
          AUD → REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE¶NSW1,2025/05/06 21:00:00,7000.5,80.5,TRADE¶NSW1,2025/05/06 22:00:00,6900,-5,TRADE
          """)
  void prices(String currency, String text) {
    Ask ask = Ask.price(lines(text));
    assertValues(ask, NOON, 0.0805, -0.005);
    assertThat(ask.on(NOON).reading().currency()).contains(currency);
    assertThat(warnings(ask, NOON)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Latitude (decimal degrees):\t42.4¶¶Slope: 36 deg.¶time,P,G(i),H_sun,T2m¶20250506:1010,500,1,2,3¶20250506:1110,1250,1,2,3¶¶P: PV system power (W)",
        "{\"inputs\":{\"location\":{\"latitude\":42.4}},\"outputs\":{\"hourly\":[{\"time\":\"20250506:1010\",\"P\":500,\"G(i)\":1,\"H_sun\":2},{\"time\":\"20250506:1110\",\"P\":1250,\"G(i)\":1,\"H_sun\":2}]}}",
        "\"PVWatts Hourly PV Performance Data\"¶\"Latitude (DD)\",\"35.7\"¶\"DC System Size (kW)\",\"4\"¶\"Month\",\"Day\",\"Hour\",\"Albedo\",\"DC Array Output (W)\",\"AC System Output (W)\"¶\"5\",\"6\",\"19\",\"0.2\",\"600\",\"500\"¶\"5\",\"6\",\"20\",\"0.2\",\"1300\",\"1250\"¶Totals, , ,0.4,1900,1750",
        "{\"forecasts\":[{\"pv_estimate\":0.5,\"pv_estimate10\":0.1,\"period_end\":\"2025-05-06T11:00:00.0000000Z\",\"period\":\"PT60M\"},{\"pv_estimate\":1.25,\"pv_estimate10\":0.2,\"period_end\":\"2025-05-06T12:00:00.0000000Z\",\"period\":\"PT60M\"}]}",
        "{\"result\":{\"watts\":{\"2025-05-06 12:20:00\":0,\"2025-05-06 13:00:00\":1500,\"2025-05-06 14:00:00\":1000},\"watt_hours_period\":{\"2025-05-06 12:20:00\":0,\"2025-05-06 13:00:00\":500,\"2025-05-06 14:00:00\":1250},\"watt_hours\":{\"2025-05-06 12:20:00\":0},\"watt_hours_day\":{\"2025-05-06\":1750}},\"message\":{\"info\":{\"timezone\":\"Europe/Berlin\"}}}",
        "Date/Time,Energy Produced (Wh),Energy Consumed (Wh),Exported to Grid (Wh)¶05/06/2025 19:00,500,1,2¶05/06/2025 20:00,1250,1,2¶05/13/2025 20:00,0,1,2"
      })
  void solarPower(String text) {
    Ask ask = Ask.solar(lines(text));
    assertValues(ask, NOON, 0.5, 1.25);
    assertThat(warnings(ask, NOON)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,A HOME¶Account Number,123¶¶TYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST,NOTES¶Natural gas usage,05/06/2025,00:00,23:59,2,therms,$2.10,¶Electric usage,05/06/2025,19:00,19:59,0.5,kWh,$0.08,¶Electric usage,05/06/2025,20:00,20:59,1.25,kWh,$0.20,estimated",
        "TYPE,DATE,START TIME,END TIME,IMPORT (kWh),EXPORT (kWh),COST¶Electric usage,2025-05-06,19:00,19:59,0.5,0,$0.08¶Electric usage,2025-05-06,20:00,20:59,1.25,0,-$0.20",
        " Consumption (kwh), Estimated Cost Inc. Tax (p), Start, End¶0.5, 12, 2025-05-06T11:00:00+01:00, 2025-05-06T12:00:00+01:00¶1.25, 30, 2025-05-06T12:00:00+01:00, 2025-05-06T13:00:00+01:00",
        "Identifiant PRM;Date de debut;Date de fin;Unite¶000;06/05/2025;07/05/2025;W¶Horodate;Valeur¶2025-05-06T13:00:00+02:00;500¶2025-05-06T14:00:00+02:00;1250",
        "From (date);From (time);Until (date);Until (time);EAN code;Register;Volume;Unit¶06/05/2025;12:00:00;06/05/2025;13:00:00;=\"54\";Offtake Day;0,500;kWh¶06/05/2025;12:00:00;06/05/2025;13:00:00;=\"54\";Injection Day;0,100;kWh¶06/05/2025;13:00:00;06/05/2025;14:00:00;=\"54\";Offtake Night;1,250;kWh",
        "[[{\"entity_id\":\"sensor.a\",\"state\":\"100\",\"attributes\":{\"unit_of_measurement\":\"kWh\"},\"last_changed\":\"2025-05-06T10:00:00+00:00\"},{\"state\":\"100.5\",\"last_changed\":\"2025-05-06T11:00:00+00:00\"},{\"state\":\"101.75\",\"last_changed\":\"2025-05-06T12:00:00+00:00\"}]]"
      })
  void meters(String text) {
    Ask ask = Ask.load(lines(text));
    assertValues(ask, NOON, 0.5, 1.25);
    assertThat(warnings(ask, NOON)).isEmpty();
  }

  @Test
  void homeAssistantStatesHoldUntilTheyChange() {
    Path file =
        file(
            """
            entity_id,state,last_changed
            sensor.house,500,2025-05-06T01:00:00.000Z
            sensor.house,2000,2025-05-06T11:30:00.000Z
            sensor.house,unavailable,2025-05-06T12:00:00.000Z
            sensor.roof,9,2025-05-06T10:00:07.000Z
            """);
    assertFault(Ask.load(file, "unit=W"), NOON, 1, "`where: {entity_id: ...}`", "'sensor.roof'");
    assertValues(Ask.load(file, "unit=W", "where.entity_id=sensor.house"), NOON, 0.5, 1.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {EPW, PVGIS_TYPICAL, SOLCAST_WEATHER})
  void weather(String text) {
    Path file = file(text);
    Ask sun = Ask.of(file, Dimension.IRRADIANCE, Role.GENERATION);
    assertValues(sun, NOON, 400, 600);
    assertValues(Ask.of(file, Dimension.TEMPERATURE, Role.OTHER), NOON, 10, 12);
    assertValues(Ask.of(file, Dimension.SPEED, Role.GENERATION), NOON, 5, 10);
    assertThat(sun.on(NOON).reading().site()).contains(new Coordinates(50.5, 8.25));
    assertThat(sun.on(NOON).reading().plane()).contains(Plane.HORIZONTAL);
  }

  /** Its radiation is the mean of the hour before, and its temperature and wind are instants. */
  @ParameterizedTest
  @ValueSource(strings = {OPEN_METEO_CSV, OPEN_METEO_JSON})
  void openMeteo(String text) {
    Path file = file(text.replace("53.6,null", "53.6,57.2"));
    Ask sun = Ask.of(file, Dimension.IRRADIANCE, Role.GENERATION);
    assertValues(sun, NOON, 400, 600);
    assertValues(Ask.of(file, Dimension.TEMPERATURE, Role.OTHER), NOON, 11, 13);
    assertValues(Ask.of(file, Dimension.SPEED, Role.GENERATION), NOON, 7.5, 12.5);
    assertThat(sun.on(NOON).reading().site()).contains(new Coordinates(50.5, 8.25));
    assertThat(sun.on(NOON).reading().plane()).contains(Plane.HORIZONTAL);
    Path instants = file(text.replace("shortwave_radiation", "diffuse_radiation_instant"));
    assertValues(
        Ask.of(instants, Dimension.IRRADIANCE, Role.GENERATION, "column=diffuse"), NOON, 250, 500);
  }

  @Test
  void pvgisIrradianceIsCentredOnItsInstant() {
    Path file = file(PVGIS_TYPICAL.replace("(h): 0.5", "(h): 0.25"));
    assertValues(
        Ask.of(file, Dimension.IRRADIANCE, Role.GENERATION), NOON, 0.75 * 400 + 0.25 * 600, 600);
  }

  @Test
  void epwMarksMissingValuesWithNines() {
    assertFault(
        Ask.of(file(EPW), Dimension.TEMPERATURE, Role.OTHER),
        hours("2025-05-06T12:00", "UTC", 1),
        7,
        "no value");
  }

  @Test
  void theAccountSaysWhatWasUnderstood() {
    assertThat(
            Ask.of(file(PVGIS_TYPICAL), Dimension.IRRADIANCE, Role.GENERATION)
                .on(NOON)
                .reading()
                .account())
        .contains("PVGIS", "column 'G(h)' in W/m2", "times in UTC", "a typical year", "every 1 h");
  }
}
