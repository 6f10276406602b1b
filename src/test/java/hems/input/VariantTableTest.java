package hems.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hems.input.fault.InputException;
import hems.scenario.origin.Diagnostic;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantTableTest {
  private final List<Diagnostic> warnings = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      UTF-8        ~ name,grid.import_limit,grid.sell¶Müller,4.5 kW,¶Sørensen,,0.08
      UTF-16       ~ name\tgrid.import_limit [kW]\tgrid.sell¶Müller\t4.5¶Sørensen\t\t0.08
      windows-1252 ~ Our street;;¶;;¶Name;grid.import_limit (kW);grid.sell¶Müller;4,5;¶;;¶Sørensen;;0,08
      UTF-8        ~ name,# owner,grid.import_limit,grid.sell¶Müller,Eva,"4,5 kW",¶Sørensen,Jon,,"0,08"
      UTF-8        ~ name,grid.import_limit (kW),grid.sell¶Müller,4.5,¶Sørensen,,0.08¶Total,4.5,0.08
      UTF-8        ~ ```csv¶name,grid.import_limit,grid.sell¶Müller,4.5 kW,¶Sørensen,,0.08¶```
      """)
  void isReadAsPeopleSaveIt(String encoding, String text) throws IOException {
    List<VariantTable.Variant> rows = read(text, encoding);

    assertThat(rows).map(VariantTable.Variant::name).containsExactly("Müller", "Sørensen");
    assertThat(rows)
        .map(VariantTable.Variant::values)
        .containsExactly(Map.of("grid.import_limit", "4.5 kW"), Map.of("grid.sell", "0.08"));
  }

  @Test
  void namesInAnotherCodePageGetAWarning() throws IOException {
    read("name,grid.buy¶Müller,0.2", "windows-1252");
    read("name,grid.buy¶Иванов,0.2", "UTF-8");
    assertThat(warnings).isEmpty();
    read("name,grid.buy¶A,0.2¶Иванов,0.2", "windows-1251");
    assertThat(warnings).singleElement().asString().contains("homes.csv:3", "may be garbled");
  }

  @Test
  void oddNamesAreNames() throws IOException {
    assertThat(read("name,grid.buy¶#1,0.2¶,0.3¶Total,0.25", "UTF-8"))
        .map(VariantTable.Variant::name)
        .containsExactly("#1", "row 3", "Total");
  }

  @Test
  void pathsStartFromTheTablesFolder() throws IOException {
    Map<String, String> values =
        read("grid.buy,grid.sell.file¶\"{file: a.csv, add: 0.1}\",b.csv", "UTF-8").get(0).values();

    assertThat(values.values())
        .containsExactly(
            "{file: '" + folder.resolve("a.csv") + "', add: 0.1}",
            "'" + folder.resolve("b.csv") + "'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      name,gird.buy¶A,1          ~ :1: gird.buy: a scenario has no such key
      name,grid.buy,grid.buy¶A   ~ :1: grid.buy: this column is there more than once
      name,grid.buy¶A,1¶A,2      ~ :3: name: `A` is the name of row 2 already
      name,grid.buy¶A,0,25       ~ :2: column 3 holds `25` but has no heading
      name,grid.buy              ~ :1: there are no rows below the header
      who,what¶A,1               ~ expected a header row
      """)
  void aMistakeIsNamedWithItsRowAndColumn(String text, String message) {
    assertThatThrownBy(() -> read(text, "UTF-8"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private List<VariantTable.Variant> read(String text, String encoding) throws IOException {
    return VariantTable.read(
        Files.writeString(
            folder.resolve("homes.csv"), text.replace("¶", "\r\n"), Charset.forName(encoding)),
        warnings::add);
  }
}
