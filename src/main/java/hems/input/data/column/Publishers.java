package hems.input.data.column;

import static hems.input.data.column.Publisher.Habit.BLANK_WHEN_UNUSED;
import static hems.input.data.column.Publisher.Habit.DAYLIGHT_ONLY;
import static hems.input.data.column.Publisher.Habit.DAY_FIRST;
import static hems.input.data.column.Publisher.Habit.END_STAMPS;
import static hems.input.data.column.Publisher.Habit.HOURLY_INSTANTS;
import static hems.input.data.column.Publisher.Habit.LOCAL_TIME;
import static hems.input.data.column.Publisher.Habit.MONTH_FIRST;
import static hems.input.data.column.Publisher.Habit.NEWEST_ANSWER_WINS;
import static hems.input.data.column.Publisher.Habit.NO_COUNTERS;
import static hems.input.data.column.Publisher.Habit.STANDARD_TIME;
import static hems.input.data.column.Publisher.Habit.STATE_CHANGES;
import static hems.input.data.column.Publisher.Habit.TYPICAL_YEAR;
import static hems.input.data.column.Publisher.named;

import hems.input.data.cell.Names;
import hems.input.data.query.RowTiming;
import hems.input.data.table.DataTable;
import java.util.List;

/**
 * The publishers whose files leave something unsaid. Names are in the form of {@link Names#key}.
 */
public final class Publishers {
  private static final List<Publisher> KNOWN =
      List.of(
          named("ENTSO-E", "mtu*")
              .with(DAY_FIRST)
              .main("dayahead*", "")
              .without("sequence", "2 3")
              .without("contract", "intraday"),
          named("OMIE", "preciomarginal*").in("Europe/Madrid").with(DAY_FIRST),
          named("ESIOS", "dia", "hora", "pcb gen")
              .in("Europe/Madrid")
              .with(DAY_FIRST)
              .other("pcb cym gen noc vhc", "EUR/MWh"),
          named("easyEnergy", "priceincvat", "energytax", "invoiceprice")
              .in("Europe/Amsterdam")
              .main("invoiceprice", "EUR/kWh"),
          named("Western Power's NEM12", "nem12fromwpntks").in("+08:00"),
          named("NEM12", "nem12").in("+10:00"),
          named("Green Button", "espi").without("flow", "net peak other"),
          named("PVGIS EPW", "epwofpvgis").with(HOURLY_INSTANTS),
          named("TMY3", "tmy3")
              .with(TYPICAL_YEAR, END_STAMPS, MONTH_FIRST)
              .main("ghiwm2 drybulbc wspdms", ""),
          named("NSRDB", "locationid", "timezone", "minute")
              .main("ghi temperature windspeed", "", RowTiming.MIDDLE)
              .other("*", "", RowTiming.MIDDLE),
          named("NASA POWER", "nasapower").main("allskysfcswdwn t2m ws10m", ""),
          named("DWD", "stationsid", "messdatum")
              .in("Z")
              .main("tttu tt10", "°C", RowTiming.INSTANT)
              .main("tmk", "°C")
              .main("fglberg gs10 fgstrahl", "J/cm2", RowTiming.END)
              .other("fdlberg ds10", "J/cm2", RowTiming.END)
              .main("f ff10 fm", "m/s"),
          named("Tesla", "datetime", "home*", "powerwall*").main("home* solar*", ""),
          named(
                  "SMARD",
                  "datumvon datum date",
                  "datumbis anfang start",
                  "originalauflosung* berechnete deutschland resolutions")
              .in("Europe/Berlin"),
          named("Nord Pool", "entryperarea* deliverystartcet* deliverystarteet* deliveryperiodcet*")
              .other("*", "/MWh"),
          named("Energi Data Service", "hourdk timedk minutes5dk hourutc timeutc", "pricearea")
              .in("Europe/Copenhagen")
              .main("spotprice* dayaheadprice*", "/MWh")
              .main("co2emission", "g/kWh"),
          named("Octopus", "agileimportprice* agileexportprice*")
              .in("Europe/London")
              .with(DAY_FIRST),
          named("Octopus", "validfrom", "valueincvat")
              .main("valueincvat", "p/kWh")
              .other("valueexcvat", "p/kWh"),
          named("Octopus", "intervalstart", "intervalend", "consumption")
              .main("consumption", "kWh"),
          named("Tibber", "startsat", "total").main("total", "/kWh").other("energy tax", "/kWh"),
          named("Tibber", "from", "unitprice", "unitpricevat")
              .main("unitprice", "/kWh")
              .other("unitpricevat", "/kWh"),
          named("PJM", "datetimebeginning*", "totallmp*")
              .with(MONTH_FIRST)
              .main("totallmp*", "USD/MWh")
              .other("systemenergyprice* congestionprice* marginallossprice*", "USD/MWh"),
          named("AEMO", "settlementdate", "rrp")
              .in("+10:00")
              .with(END_STAMPS, DAY_FIRST)
              .main("rrp", "AUD/MWh")
              .other("totaldemand", "MW"),
          pvgis(named("PVGIS typical year", "timeutc", "gh").with(TYPICAL_YEAR, HOURLY_INSTANTS)),
          pvgis(named("PVGIS", "time", "hsun").in("Z").with(HOURLY_INSTANTS)),
          named("PVWatts", "month", "acsystemoutput*")
              .with(TYPICAL_YEAR, LOCAL_TIME, STANDARD_TIME)
              .main("acsystemoutput*", ""),
          named("Forecast.Solar", "watts", "watthours")
              .with(DAYLIGHT_ONLY)
              .main("watthoursperiod", "Wh", RowTiming.END)
              .other("watts", "W", RowTiming.INSTANT)
              .other("watthours", "Wh", RowTiming.COUNTER),
          named("Solcast", "periodend periodstart", "pvestimate pvpower* ghi gti* airtemp")
              .with(NEWEST_ANSWER_WINS)
              .main("pvestimate pvpowerrooftop", "kW")
              .other("pvestimate10 pvestimate90", "kW")
              .main("airtemp", "°C")
              .main("windspeed10m", "m/s"),
          named("Open-Meteo", "utcoffsetseconds")
              .other(
                  "shortwaveradiationinstant* globaltiltedirradianceinstant*",
                  "",
                  RowTiming.INSTANT)
              .other(
                  "directradiationinstant* diffuseradiationinstant* directnormalirradianceinstant*",
                  "",
                  RowTiming.INSTANT)
              .main("shortwaveradiation* globaltiltedirradiance*", "", RowTiming.END)
              .other(
                  "directradiation* diffuseradiation* directnormalirradiance*", "", RowTiming.END)
              .main("temperature2m* windspeed10m*", "", RowTiming.INSTANT)
              .other("temperature* apparenttemperature* windspeed*", "", RowTiming.INSTANT),
          named("Home Assistant", "entityid", "state", "lastchanged")
              .with(STATE_CHANGES)
              .main("state", ""),
          named("Home Assistant's energy", "entityid", "type", "unit", "time", "value")
              .with(NO_COUNTERS),
          named("Green Button", "type", "date", "starttime", "usage* import*")
              .with(LOCAL_TIME, MONTH_FIRST),
          named("Enphase", "datetime", "energyproducedwh energyconsumedwh").with(LOCAL_TIME),
          named("Enedis", "horodate", "valeur").in("Europe/Paris").with(END_STAMPS, DAY_FIRST),
          named("Fluvius", "ean*", "register", "volume")
              .in("Europe/Brussels")
              .with(DAY_FIRST, BLANK_WHEN_UNUSED)
              .main("volume", ""));

  private Publishers() {}

  public static Publisher of(DataTable table) {
    return KNOWN.stream().filter(known -> known.wrote(table)).findFirst().orElse(Publisher.UNKNOWN);
  }

  private static Publisher pvgis(Publisher layout) {
    return layout
        .main("p", "W")
        .main("t2m", "°C")
        .main("ws10m", "m/s")
        .other("gi gh gbi gdi gri gbn gdh irh", "W/m2")
        .other("rh", "%");
  }
}
