package hems.input.data.grammar;

import hems.input.data.cell.Names;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.data.table.Facts;
import hems.input.fault.DataFault;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An answer of ENTSO-E's interface: series of periods, whose points are numbered from the period's
 * start.
 */
final class EntsoeDocument {
  /** The kind of curve in which a point holds until the next, as equal ones are left out. */
  private static final String BLOCKS = "A03";

  private final DataTable table = new DataTable("", 1, new Facts());

  EntsoeDocument() {
    List.of("MTU", "Area", "Sequence", "Contract", "Source", "Resolution", "Unit", "Value")
        .forEach(table::addColumn);
    table.markLastAsUnfolded();
  }

  void add(XmlElement element) {
    if (element.name().equals("Reason") && table.rows() == 0) {
      throw new DataFault(
          element.line(), "ENTSO-E sent no data, and says " + Names.quoted(element.textAt("text")));
    }
    if (element.name().equals("TimeSeries")) {
      element.all("Period").forEach(period -> add(element, period));
    }
  }

  DataTable table() {
    return table;
  }

  private void add(XmlElement series, XmlElement period) {
    long start = period.parsed(EntsoeDocument::second, "timeInterval", "start");
    long end = period.parsed(EntsoeDocument::second, "timeInterval", "end");
    long step = Math.max(1, period.parsed(Duration::parse, "resolution").toSeconds());
    long steps = (end - start + step - 1) / step;
    DataTable.checkShape(table.rows() + steps, table.columns().size());
    Map<Long, XmlElement> points = new HashMap<>();
    for (XmlElement point : period.all("Point")) {
      long position = point.parsed(Long::valueOf, "position");
      if (position < 1 || position > steps || points.put(position, point) != null) {
        throw new DataFault(
            point.line(),
            "a period of %s steps has no room for a further point at position %s"
                .formatted(steps, position));
      }
    }
    List<String> labels = labels(series, period);
    boolean holds = series.textAt("curveType").equals(BLOCKS);
    XmlElement point = null;
    for (long i = 0; i < steps; i++) {
      point = points.getOrDefault(i + 1, holds ? point : null);
      int row = table.addRow(point == null ? period.line() : point.line());
      table
          .columnAt(0)
          .setTime(row, period.span(start + i * step, Math.min(end, start + (i + 1) * step)));
      for (int label = 0; label < labels.size(); label++) {
        table.columnAt(label + 1).set(row, labels.get(label));
      }
      DataColumn values = table.columnAt(labels.size() + 1);
      if (point == null) {
        values.setMissing(row, "this period has no point for that time");
      } else {
        values.setNumber(
            row,
            point
                .parsed(
                    BigDecimal::new,
                    point.find("quantity").isPresent() ? "quantity" : "price.amount")
                .doubleValue());
      }
    }
  }

  private static List<String> labels(XmlElement series, XmlElement period) {
    String sequence = series.textAt("classificationSequence_AttributeInstanceComponent.position");
    String contract = series.textAt("contract_MarketAgreement.type");
    String currency = series.textAt("currency_Unit.name");
    return List.of(
        series.textAt("in_Domain.mRID")
            + series.textAt("inBiddingZone_Domain.mRID")
            + series.textAt("outBiddingZone_Domain.mRID"),
        sequence.isEmpty() ? "Without Sequence" : "Sequence " + sequence,
        Map.of("A01", "day-ahead", "A07", "intraday").getOrDefault(contract, contract),
        series.textAt("MktPSRType", "psrType"),
        period.textAt("resolution"),
        currency.isEmpty()
            ? series.textAt("quantity_Measure_Unit.name").replace("MAW", "MW")
            : currency + "/" + series.textAt("price_Measure_Unit.name").replace("MWH", "MWh"));
  }

  private static long second(String time) {
    return OffsetDateTime.parse(time).toEpochSecond();
  }
}
