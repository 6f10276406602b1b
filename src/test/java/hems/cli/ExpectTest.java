package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ExpectTest {
  private static final String HEADER = "scenario,case,figure,min,max,source\n";

  @TempDir Path folder;

  private Ran expect(String table, Object... options) throws IOException {
    Path home = write(folder.resolve("home.yaml"), HOME);
    Path file = write(folder.resolve("expect.csv"), table);
    return hems(
        Stream.concat(
                Stream.of("batch", home, "--out", folder.resolve("out"), "--expect", file),
                Stream.of(options))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "'home,full-control,cost,1.1,1.1,', 0, 1 of 1 expectation met",
    "'home,full-control,cost,-inf,2,', 0, 1 of 1 expectation met",
    "'*,*,load_kwh,6,,', 0, 3 of 3 expectations met",
    "'home,full-control,status,optimal,feasible,', 0, optimal or feasible",
    "'home,*,cost,,1.2,', 1, 2 of 3 expectations missed",
    "'home,full-control,status,infeasible,,', 1, MISSED",
    "'house,full-control,cost,0,9,', 1, no such row",
    "'home,full,cost,0,9,', 1, no such row",
    "'home,full-control,carbon_kg,0,9,', 1, none (optimal)"
  })
  void setsExpectedAgainstGot(String row, int exit, String text) throws IOException {
    assertThat(expect(HEADER + row).exits(exit).out()).contains(text);
  }

  @ParameterizedTest
  @CsvSource({
    "'home,full-control,costs,0,9,', ':2: ''costs'' is no figure'",
    "'home,full-control,cost,,,', nothing is expected",
    "'home,full-control,cost,2,1,', min is above max",
    "'home,full-control,cost,low,9,', 'min: expected a number'",
    "'# only a remark', there is no expectation"
  })
  void aBadTableIsRefusedBeforeSolving(String row, String message) throws IOException {
    assertThat(expect(HEADER + row).exits(2).err()).contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aVariedKeyPicksOutVariantsInATableFromASpreadsheet() throws IOException {
    String table =
        "\ufeffScenario;Case;Figure;Min;Max;devices.base.power\r\nhome;Full-Control;cost;1,99;2,01;2 kW\r\n";
    assertThat(expect(table, "--vary", "devices.base.power=1kW,2kW").exits(0).out())
        .contains("1 of 1 expectation met");
  }

  @Test
  void writesJunitXml() throws Exception {
    Path file = folder.resolve("ci/report.xml");
    expect(HEADER + "home,*,cost,1,1.2,<A & B>", "--junit", file).exits(1);

    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("2");
    assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(3);
    assertThat(
            xml.getElementsByTagName("failure")
                .item(0)
                .getAttributes()
                .getNamedItem("message")
                .getNodeValue())
        .isEqualTo("expected 1 to 1.2, got 1.5");
    assertThat(folder.resolve("out/hems-junit.xml")).hasSameBinaryContentAs(file);
  }
}
