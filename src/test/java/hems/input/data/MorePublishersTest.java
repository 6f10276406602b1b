package hems.input.data;

import static hems.input.data.Ask.hours;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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

/**
 * Made-up values in the layouts of inverters, meter hubs and weather services. The plan's zone
 * differs from theirs.
 */
class MorePublishersTest extends WithFiles {
  /** 10:00 to 12:00 UTC. */
  private static final TimeGrid NOON = hours("2025-05-06T19:00", "Asia/Tokyo", 2);

  private static final String NASA =
      """
      -BEGIN HEADER-
      NASA/POWER Source Native Resolution Hourly Data
      Dates (month/day/year): 05/06/2025 through 05/06/2025 in LST
      Location: Latitude  40.5   Longitude -31.25
      The value for missing source data that cannot be computed or is outside of the sources availability range: -999
      Parameter(s):
      ALLSKY_SFC_SW_DWN     CERES SYN1deg All Sky Surface Shortwave Downward Irradiance (MJ/hr)
      CLRSKY_SFC_SW_DWN     CERES SYN1deg Clear Sky Surface Shortwave Downward Irradiance (MJ/hr)
      T2M                   MERRA-2 Temperature at 2 Meters (C)
      -END HEADER-
      YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,CLRSKY_SFC_SW_DWN,T2M
      2025,5,6,8,1.44,3,10
      2025,5,6,9,2.16,3,12
      2025,5,6,10,-999,3,-999
      """;
  private static final String NASA_JSON =
      """
      {"type":"Feature","geometry":{"type":"Point","coordinates":[-31.25,40.5,3.0]},
       "properties":{"parameter":{"ALLSKY_SFC_SW_DWN":{"2025050608":400,"2025050609":600,"2025050610":-999.0},
        "T2M":{"2025050608":10,"2025050609":12,"2025050610":-999.0}}},
       "header":{"title":"NASA/POWER Source Native Resolution Hourly Data","fill_value":-999.0,"time_standard":"LST"},
       "parameters":{"ALLSKY_SFC_SW_DWN":{"units":"Wh/m^2"},"T2M":{"units":"C"}}}
      """;
  private static final String TMY3 =
      """
      700000,"TOWN, NORTH",XX,-2.0,40.5,-31.25,3
      Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source,GHI uncert (%),DNI (W/m^2),Dry-bulb (C),Dew-point (C)
      05/06/1987,09:00,900,400,1,8,5,10,2
      05/06/1987,10:00,990,600,1,8,5,12,2
      05/06/1987,11:00,999,-9900,1,8,5,-9900,2
      """;
  private static final String NSRDB =
      """
      Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation,Local Time Zone,GHI Units,Temperature Units
      NSRDB,1,-,-,-,40.5,-31.25,0,3,-2,w/m2,c
      Year,Month,Day,Hour,Minute,Clearsky GHI,GHI,Dew Point,Temperature
      2019,4,30,23,30,0,0,1,5
      2004,5,6,10,30,900,400,1,10
      2004,5,6,11,30,900,600,1,12
      2004,5,6,12,30,900,-9999,1,-9999
      """;

  @ParameterizedTest
  @ValueSource(strings = {NASA, NASA_JSON, TMY3, NSRDB})
  void weather(String text) {
    Ask sun = Ask.of(file(text), Dimension.IRRADIANCE, Role.OTHER);
    Ask air = Ask.of(file(text), Dimension.TEMPERATURE, Role.OTHER);
    assertValues(sun, NOON, 400, 600);
    assertValues(air, NOON, 10, 12);
    assertThat(sun.on(NOON).reading().site()).contains(new Coordinates(40.5, -31.25));
    assertThat(sun.on(NOON).reading().plane()).contains(Plane.HORIZONTAL);
    assertThat(warnings(sun, NOON)).isEmpty();
    assertThatThrownBy(() -> air.on(hours("2025-05-06T19:00", "Asia/Tokyo", 3)))
        .hasMessageContaining("stands for a missing value");
  }

  @Test
  void dwd() {
    Path sun =
        lines(
            "STATIONS_ID;MESS_DATUM;QN_592;ATMO_LBERG;FD_LBERG;FG_LBERG;ZENIT;MESS_DATUM_WOZ;eor"
                + "¶  99;2025050610:30; 1; -999; 9.0; 72.0; 40;2025050611:00;eor"
                + "¶  99;2025050611:30; 1; -999; 9.0;144.0; 35;2025050612:00;eor"
                + "¶  99;2025050612:30; 1; -999; 9.0;288.0; 35;2025050613:00;eor");
    assertValues(Ask.of(sun, Dimension.IRRADIANCE, Role.OTHER), NOON, 300, 600);
    Path air =
        lines(
            "STATIONS_ID;MESS_DATUM;QN_9;TT_TU;RF_TU;eor¶99;2025050610;3;10.0;80;eor¶99;2025050611;3;12.0;80;eor¶99;2025050612;3;14.0;80;eor");
    assertValues(Ask.of(air, Dimension.TEMPERATURE, Role.OTHER), NOON, 11, 13);
  }

  @Test
  void daysOfTheYearAreDates() {
    Path file = lines("YEAR,DOY,temp_c¶2025,125,3¶2025,126,10¶2025,127,4");
    assertValues(Ask.of(file, Dimension.TEMPERATURE, Role.OTHER), NOON, 10, 10);
  }

  /** Fronius, Huawei, Growatt, Victron, Tesla, Elhub twice, Fingrid and PG&E. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      LOAD       → timezone=Europe/Vienna&column=Verbrauch → Datum und Uhrzeit;Direkt verbraucht;Energie ins Netz eingespeist;Verbrauch;State of Charge¶[dd.MM.yyyy HH:mm];[Wh];[Wh];[Wh];[%]¶06.05.2025 12:00;1;2;500;50¶06.05.2025 13:00;1;2;1250;50
      GENERATION → timezone=Europe/Rome&column=PV Yield    → Plant Report_Home¶Statistical Period,Global Irradiation (kWh/㎡),PV Yield (kWh),Inverter Yield (kWh),Export (kWh)¶2025-05-06 12:00:00 DST,0.4,0.5,0.4,0¶2025-05-06 13:00:00 DST,0.6,1.25,1.2,0
      GENERATION → timezone=UTC+2&column=Pac               → Serial number,Time,Status,Ppv(W),Pac(W),PacR(W),Eac_today(kWh)¶AB1,2025-05-06 13:00:00,Normal,1300,1250,1,3¶AB1,2025-05-06 12:00:00,Normal,520,500,1,2.5
      GENERATION → column=Solar Yield                      → timestamp,Solar Yield (delta),Grid to consumers,PV to battery¶Europe/Amsterdam (+02:00),kWh,kWh,kWh¶2025-05-06 12:00:00,0.5,,0.1¶2025-05-06 13:00:00,1.25,0.2,
      LOAD       →                                         → Date time,Home (kW),Solar (kW),Powerwall (kW),Grid (kW),Energy Remaining (%)¶2025-05-06T03:00:00-07:00,0.5,0,0.4,0.1,50¶2025-05-06T04:00:00-07:00,1.25,0,1,0.25,45
      LOAD       → timezone=Europe/Oslo                    → Fra,Til,KWH 60 Forbruk,Kvalitet¶06.05.2025 12:00,06.05.2025 13:00,"0,500",Avlest¶06.05.2025 13:00,06.05.2025 14:00,"1,250",Avlest
      LOAD       →                                         → Fra;Til;Målenavn;Volum;Enhet;Kvalitet¶2025-05-06T12:00:00+02:00;2025-05-06T13:00:00+02:00;KWH 60 Forbruk;0,500;kWh;Målt¶2025-05-06T13:00:00+02:00;2025-05-06T14:00:00+02:00;KWH 60 Forbruk;1,250;kWh;Målt¶2025-05-06T12:00:00+02:00;2025-05-06T13:00:00+02:00;KWH 60 Produksjon;9,000;kWh;Målt
      LOAD       →                                         → Mittauspisteen tunnus;Tuotteen tyyppi;Resoluutio;Yksikkötyyppi;Lukeman tyyppi;Alkuaika;Määrä;Laatu¶643000000000000001;8716867000030;PT1H;kWh;BN01;2025-05-06T10:00:00Z;0,500000;OK¶643000000000000001;8716867000030;PT1H;kWh;BN01;2025-05-06T11:00:00Z;1,250000;OK
      LOAD       → timezone=America/Los_Angeles            → Name,A¶Account Number,1000000001¶¶TYPE,DATE,START TIME,END TIME,IMPORT (kWh),EXPORT (kWh),COST,NOTES¶Electric usage,2025-05-06,03:00,03:59,0.50,0.00,$0.20,¶Electric usage,2025-05-06,04:00,04:59,1.25,0.00,$0.50,
      """)
  void invertersAndMeters(Role role, String keys, String text) {
    Ask ask =
        Ask.of(
            lines(text), Dimension.POWER, role, keys == null ? new String[0] : keys.split("&", -1));
    assertValues(ask, NOON, 0.5, 1.25);
    assertThat(warnings(ask, NOON)).isEmpty();
  }

  @Test
  void homeAssistantsStatisticsEndAtTheirStampInNewFiles() {
    String rows =
        "entity_id,state,last_changed¶s,100,DT10:00:00Z¶s,500,DT11:00:00Z¶s,1000,DT12:00:00Z¶s,2000,DT12:30:00Z¶s,9,DT13:00:01Z";
    Ask ask = Ask.load(lines(rows.replace("D", "2025-12-06")), "unit=W");
    TimeGrid grid = hours("2025-12-06T10:00", "UTC", 3);
    assertValues(ask, grid, 0.5, 1, 1.5);
    assertThat(warnings(ask, grid)).isEmpty();
  }

  @Test
  void homeAssistantsOldCountersAreReadAtTheEndOfTheirHour() {
    Ask ask =
        Ask.load(
            lines(
                "entity_id,state,last_changed¶s,100,2025-05-06T09:00:00Z¶s,100.5,2025-05-06T10:00:00Z¶s,101.75,2025-05-06T11:00:00Z"),
            "unit=kWh");
    assertValues(ask.with("stamp=start"), NOON, 0.5, 1.25);
    assertThat(warnings(ask, hours("2025-05-06T09:00", "UTC", 2))).contains("an hour early");
  }

  @Test
  void solcastsAnswersForTwoRoofsAreNotMergedInSilence() {
    String rows =
        "site,period_end,pv_estimate¶A,2025-05-06T11:00Z,1¶A,2025-05-06T12:00Z,2¶B,2025-05-06T11:00Z,3¶B,2025-05-06T12:00Z,4";
    assertFault(Ask.solar(lines(rows)), NOON, 4, "`where: {site: ...}`");
    assertThat(warnings(Ask.solar(lines(rows.replace("B", "A"))), NOON))
        .contains("different roofs", "`block`");
  }

  @Test
  void homeAssistantsEnergyMayBeginWithAnEmptySeries() {
    Path file =
        lines(
            "entity_id,type,unit,D09:00Z,D10:00Z,D11:00Z,D12:00Z¶s.gas,gas_consumption,m3,,,,¶,calculated_total_consumption,kWh,,0.5,1.25,1"
                .replace("D", "2025-05-06T"));
    assertValues(Ask.load(file, "where.type=total consumption"), NOON, 0.5, 1.25);
  }

  @Test
  void aRateWithoutAnEndMayBeTheOnlyOne() {
    Path file =
        file(
            "{\"results\":[{\"value_inc_vat\":25,\"valid_from\":\"2024-01-01T00:00:00Z\",\"valid_to\":null}]}");
    assertValues(Ask.price(file), NOON, 0.25, 0.25);
  }

  @ParameterizedTest
  @ValueSource(ints = {47, 96})
  void aNem12DayMustFitItsStep(int values) {
    Path file =
        lines(
            "100,NEM12,1,A,B¶200,N,E1,E1,E1,,1,KWH,30,¶300,20250506,"
                + "1,".repeat(values)
                + "A,,,20250507010101,¶900");
    assertFault(
        Ask.load(file),
        NOON,
        3,
        "has " + values + " values, but steps of 30 min in record 200 make 48");
  }
}
