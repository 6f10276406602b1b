package hems.input.data;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.VariantTable;
import hems.input.data.format.TextTable;
import hems.scenario.time.TimeGrid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest extends WithFiles {
  private static final TimeGrid TWO_HOURS = Ask.hours("2025-05-13T13:00", BERLIN, 2);
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** Cells are text, numbers, or numbers after {@code d} (a date format) or {@code c} (a clock). */
  private static String sheet(String text) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    String[] rows = text.split("¶", -1);
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : rows[row - 1].split(",", -1)) {
        String content =
            cell.matches("[dc]?[\\d.]+")
                ? "s='%s'><v>%s</v>"
                    .formatted("dc".indexOf(cell.charAt(0)) + 1, cell.replaceAll("[dc]", ""))
                : "t='inlineStr'><is><t>" + cell + "</t></is>";
        xml.append("<c r='")
            .append(column++)
            .append(row)
            .append("' ")
            .append(content)
            .append("</c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private Path workbook(String first, String second) throws IOException {
    return zip(
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>"
                .formatted(TYPES),
            "xl/workbook.xml",
            "<workbook xmlns:r='%s'><sheets><sheet name='Notes' sheetId='1' r:id='a'/><sheet name='May 2025' sheetId='2' r:id='b'/></sheets></workbook>"
                .formatted(OFFICE),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/><Relationship Id='b' Target='worksheets/b.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd.mm.yyyy hh:mm'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>",
            "xl/worksheets/a.xml",
            sheet(first),
            "xl/worksheets/b.xml",
            sheet(second)));
  }

  @Test
  void aTableOfVariantsIsFoundOnItsSheet() throws IOException {
    Path book =
        workbook(
            "Name,My street", "Homes¶name,date,start,grid.import_limit (kW)¶A,d45790,c0.5,4.5");

    assertThat(VariantTable.read(book, warning -> {}).get(0).values())
        .containsExactly(
            Map.entry("date", "2025-05-13"),
            Map.entry("start", "12:00"),
            Map.entry("grid.import_limit", "4.5 kW"));
  }

  private Path zip(Map<String, String> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file(bytes.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Meter export¶when,kW¶d45790.541666666664,0.5¶d45790.583333333336,1.125",
        "date,time,kW¶d45790,c0.5416666666666666,0.5¶d45790,c0.5833333333333334,1.125",
        "time,kW¶13:00,0.5¶c0.5833333333333334,1.125"
      })
  void findsTheSheetWithData(String data) throws IOException {
    assertValues(Ask.load(workbook("Made for a test", data)), TWO_HOURS, 0.5, 1.125);
  }

  @Test
  void severalSheetsNeedAChoice() throws IOException {
    Ask ask = Ask.load(workbook("kW¶1¶2", "kW¶3¶4"));
    assertFault(ask, TWO_HOURS, 0, "`sheet` among 'Notes', 'May 2025'");
    assertValues(ask.with("sheet=may"), TWO_HOURS, 3, 4);
  }

  @Test
  void otherArchivesAreRefused() throws IOException {
    assertFault(
        Ask.load(zip(Map.of("mimetype", "ods", "content.xml", "<"))),
        TWO_HOURS,
        0,
        "save it as .xlsx or CSV");
    assertFault(Ask.load(zip(Map.of("xl/workbook.xml", "<"))), TWO_HOURS, 0, "damaged");
  }

  @Test
  void aTextTableKnowsItsDecimalMark() throws IOException {
    TextTable table = TextTable.read(lines("name;cost¶¶a;1,250¶b;0,5"));
    assertThat(table.rows().get(1).line()).isEqualTo(3);
    assertThat(table.number(table.rows().get(1).cell(1))).hasValue(1.25);
    assertThat(TextTable.read(workbook("a,1.25", "b")).rows().get(0).cells())
        .containsExactly("a", "1.25");
  }
}
