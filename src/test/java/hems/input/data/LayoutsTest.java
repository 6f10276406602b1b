package hems.input.data;

import static hems.input.data.Ask.hours;
import static hems.input.data.Ask.undated;

import hems.scenario.time.TimeGrid;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same few values, saved in the many ways in which people save them. */
class LayoutsTest extends WithFiles {
  private static final TimeGrid TWO_HOURS = hours("2025-05-13T13:00", BERLIN, 2);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,load (kW)¶13:00,0.5¶14:00,1.25",
        "time;load [kW]¶13:00;0,5¶14:00;1,25",
        "time\tload_kw¶13:00\t0,5¶14:00\t1,25",
        "time|loadKW¶13:00|0.5¶14:00|1.25",
        "time   load (kW)¶13:00  0,5¶14:00  1,25",
        "time,load (kW)¶13:00,\"0,5\"¶14:00,\"1,25\"",
        "sep=;¶time;load (kW)¶13:00;0,5¶14:00;1,25",
        "My home, May¶Exported:,2025-05-14¶¶ TIME , LOAD (KW) ¶¶13:00 , 0.5¶,¶14:00 , 1.25¶Total,1.75¶(c) me",
        "# a comment¶# time,load (kW)¶13:00,0.5¶# another¶14:00,1.25",
        "time,load¶,kW¶13:00,0.5¶14:00,1.25",
        "time,load¶hh:mm,[W]¶13:00,500¶14:00,1250",
        "time,load,unit¶13:00,500,W¶14:00,1250,W",
        "Unit: W¶time,load¶13:00,500¶14:00,1250",
        "time,load¶13:00,0.5 kW¶14:00,1.25kw",
        "time,load (W)¶13:00,500.0¶14:00,\"1,250.0\"",
        "time;load (W)¶13:00;500,0¶14:00;1.250",
        "time;load (W)¶13:00;5e2¶14:00;1 250",
        ",time,load (kW),,¶0,13:00,0.5,,¶1,14:00,1.25,,",
        "load (kW),time¶1.25,2:00 PM¶0.5,1 p.m.",
        "time,load (kWh)¶13:00–14:00,0.5¶14:00 - 15:00,1.25",
        "from,to,load (Wh)¶13:00,13:59,500¶14:00,14:59,1250",
        "hour,load (kW)¶13,0.5¶14,1.25",
        "time,load (kW)¶=\"13:00\",0.5¶'14:00,1.25",
        "time,load (kW)¶13:00,0.5¶time,load (kW)¶14:00,1.25",
        "time,load (kW)¶2025-05-13T11:00:00Z,0.5¶2025-05-13T12:00:00.000Z,1.25",
        "time,load (kW)¶2025-05-13 06:00:00-05:00,0.5¶2025-05-13 07:00:00 -0500,1.25",
        "time (UTC+3),load (kW)¶2025/05/13 14:00,0.5¶2025/05/13 15:00,1.25",
        "time,load (kW)¶13.05.25 13.00,0.5¶13.05.25 14.00,1.25",
        "time,load (kW)¶5/13/2025 1:00:00 PM,0.5¶5/13/2025 2:00:00 PM,1.25",
        "time,load (kW)¶\"Tue, May 13, 2025 13:00\",0.5¶13-May-2025 14:00,1.25",
        "time,load (kW)¶2025-05-13 13:00-14:00,0.5¶2025-05-13 14:00-15:00,1.25",
        "Datum;von;bis;Verbrauch (kWh)¶13.05.2025;13:00;14:00;0,5¶13.05.2025;14:00;15:00;1,25",
        "date,hour ending,load (kW)¶2025-05-13,14:00,0.5¶2025-05-13,15:00,1.25",
        "date,hour ending,load (kW)¶2025-05-13,14,0.5¶2025-05-13,15,1.25",
        "year,month,day,hour,minute,load (kW)¶2025,5,13,13,0,0.5¶2025,5,13,14,0,1.25",
        "date,hour,load (kW)¶20250513,13,0.5¶20250513,14,1.25",
        "timestamp,load (kW)¶1747134000,0.5¶1747137600,1.25",
        "timestamp,load (kW)¶202505131300,0.5¶202505131400,1.25",
        "time,load (kW)¶45790.5416667,0.5¶45790.5833333,1.25",
        "time (min),load (kW)¶0,0.5¶60,1.25",
        "load (kW)¶0,5¶1,25",
        "slot,load (kW)¶1,0.5¶2,1.25",
        "```¶load （kW）¶０．５¶1.25\u0000¶```",
        "// saved by hand¶{\"load_kw\": [0.5, 1.25,]}",
        "[{\"time\": \"13:00\", \"load_kw\": 0.5}, {\"time\": \"14:00\", \"load_kw\": \"1.25\"}]",
        "{\"time\": \"13:00\", \"load_kw\": 0.5}¶{\"time\": \"14:00\", \"load_kw\": 1.25}",
        "{\"unit\": \"W\", \"data\": [[1747134000000, 500], [1747137600000, 1250]]}",
        "{\"unit\": \"W\", \"unix_seconds\": [1747134000, 1747137600], \"load\": [500, 1250]}",
        "{\"load_kw\": {\"13:00\": 0.5, \"14:00\": 1.25}}"
      })
  void needsNoKey(String text) {
    assertValues(Ask.load(lines(text)), TWO_HOURS, 0.5, 1.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "13:00,0.5¶14:00,1.25",
        "0.5¶1.25",
        "0,5¶1,25",
        "[0.5, 1.25]",
        "Title¶13:00;0,5¶14:00;1,25"
      })
  void withoutAHeader(String text) {
    assertValues(Ask.load(lines(text), "unit=kW"), TWO_HOURS, 0.5, 1.25);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void encodings(String encoding, boolean marked) {
    String text =
        (marked ? "\ufeff" : "")
            + "Zeit;Österreich [€/MWh];Köln [€/MWh]\r\n13:00;−5,5;1\r14:00;80;2";
    byte[] bytes =
        text.replace("−", encoding.startsWith("UTF") ? "−" : "-")
            .getBytes(Charset.forName(encoding));
    assertValues(Ask.price(file(bytes), "column=österreich"), TWO_HOURS, -0.0055, 0.08);
  }

  @Test
  void anotherCodePageOnRequest() {
    Path file =
        file(
            "saat;Güneş (W);Yük (W)\n13:00;500;1\n14:00;1250;2"
                .getBytes(Charset.forName("windows-1254")));
    assertValues(Ask.solar(file, "column=Güneş", "encoding=windows-1254"), TWO_HOURS, 0.5, 1.25);
  }

  @Test
  void aRowForEachDay() {
    String header =
        IntStream.rangeClosed(1, 24)
            .mapToObj(hour -> hour % 24 + ":00")
            .collect(Collectors.joining(","));
    String day = IntStream.range(0, 24).mapToObj(String::valueOf).collect(Collectors.joining(","));
    Path file =
        file("date," + header + ",total\n2025-05-13," + day + ",276\n2025-05-14," + day + ",276");
    assertValues(Ask.load(file, "unit=kWh"), hours("2025-05-13T22:00", BERLIN, 3), 22, 23, 0);
  }

  @Test
  void hoursCountedFromOne() {
    assertValues(Ask.load(rows("hour,kW", 24, i -> (i + 1) + "," + i)), undated(3), 0, 1, 2);
  }

  @Test
  void pairsWithoutAHeaderAreNotDecimals() {
    assertValues(
        Ask.load(rows("", 24, i -> i + "," + (100 + i)), "unit=W", "column=2"),
        undated(24),
        IntStream.range(100, 124).mapToDouble(watts -> watts / 1000.0).toArray());
  }
}
