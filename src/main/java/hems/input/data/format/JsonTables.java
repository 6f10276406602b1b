package hems.input.data.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import hems.input.data.cell.Numeral;
import hems.input.data.cell.TimeText;
import hems.input.data.cell.Vocabulary;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.data.table.Facts;
import hems.input.fault.DataFault;
import hems.input.fault.Limit;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the tables in JSON while streaming it. A table is a list of records or of lists, lists of
 * values side by side, or mappings from times to values. All other values become facts.
 */
final class JsonTables {
  private static final int MOST_TABLES = 200;

  private static final Vocabulary DAYS = Vocabulary.of("yesterday today tomorrow");

  /** A plain value. Its path leads to it from the record that holds it. */
  private record Field(String path, String text, boolean number) {
    boolean isData() {
      return number || Numeral.parse(text) != null || TimeText.parse(text) != null;
    }
  }

  private enum Style {
    RECORDS,
    LISTS,
    BY_TIME,
    BY_DAY
  }

  /** One path can hold a table of each style. */
  private record Address(Style style, String path) {}

  private final JsonParser parser;
  private final Facts facts = new Facts();
  private final Map<Address, Sink> sinks = new LinkedHashMap<>();

  private JsonTables(JsonParser parser) {
    this.parser = parser;
  }

  static List<DataTable> read(Reader reader) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();
    try (JsonParser parser = factory.createParser(reader)) {
      JsonTables json = new JsonTables(parser);
      // Several values in a row, as in JSON Lines, are read as the items of one list.
      for (boolean first = true; parser.nextToken() != null; first = false) {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
          json.list("", "value");
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
          json.item("", first);
        }
      }
      return json.sinks.values().stream().map(sink -> sink.table).toList();
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String cause = e.getOriginalMessage().split("[:(\n]", 2)[0].strip();
      throw new DataFault(
          place == null ? 0 : place.getLineNr(), "this is not valid JSON: " + cause);
    }
  }

  /**
   * Reads an object or a list that is itself in a list, as a row if it holds a number or a time.
   */
  private void item(String path, boolean first) throws IOException {
    int line = line();
    List<Field> fields = new ArrayList<>();
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      object(path, "", fields);
    } else {
      tuple(path, fields);
    }
    if (sinks.containsKey(new Address(Style.RECORDS, path))
        || fields.stream().anyMatch(Field::isData)) {
      Sink sink = recordSink(path, fields, line);
      sink.fill(sink.table.addRow(line), fields);
    }
    if (first) {
      fields.forEach(this::addFact);
    }
  }

  private void tuple(String path, List<Field> fields) throws IOException {
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      if (parser.currentToken().isStructStart()) {
        item(path, index == 0);
      } else {
        Limit.DATA_COLUMNS.checkFile(index);
        fields.add(field(String.valueOf(index + 1)));
      }
    }
  }

  private void addFact(Field field) {
    facts.add(field.path, field.text);
    facts.add(leaf(field.path), field.text);
  }

  /** Gathers an object's plain values, also those of the objects inside it. */
  private void object(String path, String prefix, List<Field> fields) throws IOException {
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      JsonToken token = parser.nextToken();
      TimeText.Range time = TimeText.parse(name);
      if (time != null && token != JsonToken.START_ARRAY) {
        timeKeyed(path, name, time);
      } else if (token == JsonToken.START_OBJECT) {
        object(join(path, name), join(prefix, name), fields);
      } else if (token == JsonToken.START_ARRAY) {
        list(path, name);
      } else if (fields.size() < Limit.DATA_COLUMNS.most()) {
        fields.add(field(join(prefix, name)));
      }
    }
  }

  private void list(String parent, String name) throws IOException {
    String path = join(parent, name);
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      if (parser.currentToken().isStructStart()) {
        item(path, index == 0);
      } else {
        Sink sink = sink(Style.LISTS, parent, line());
        sink.fill(
            index < sink.table.rows() ? index : sink.table.addRow(line()), List.of(field(name)));
      }
    }
  }

  /** Mappings side by side share a table, in which equal times share a row. */
  private void timeKeyed(String path, String key, TimeText.Range time) throws IOException {
    int line = line();
    List<Field> fields = new ArrayList<>(List.of(new Field("time", key, false)));
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      object(path, "", fields);
    } else {
      fields.add(field(path.isEmpty() ? "value" : leaf(path)));
    }
    String parent = path.substring(0, Math.max(0, path.lastIndexOf('.')));
    Sink sink = sink(time.start().hasClock() ? Style.BY_TIME : Style.BY_DAY, parent, line);
    sink.fill(
        sink.rowsByTime.computeIfAbsent(time.start().pack(), unused -> sink.table.addRow(line)),
        fields);
  }

  /** Lists of like records for today and for tomorrow are one table. */
  private Sink recordSink(String path, List<Field> fields, int line) {
    String parent = path.substring(0, path.lastIndexOf('.') + 1);
    if (!sinks.containsKey(new Address(Style.RECORDS, path)) && isDay(path)) {
      List<String> names = fields.stream().map(Field::path).toList();
      for (Map.Entry<Address, Sink> other : sinks.entrySet()) {
        Address at = other.getKey();
        if (at.style == Style.RECORDS
            && isDay(at.path)
            && at.path.startsWith(parent)
            && other.getValue().has(names)) {
          return other.getValue();
        }
      }
    }
    return sink(Style.RECORDS, path, line);
  }

  private static boolean isDay(String path) {
    return DAYS.occursIn(leaf(path));
  }

  private Sink sink(Style style, String path, int line) {
    if (sinks.size() > MOST_TABLES) {
      throw new DataFault(line, "the JSON has more than " + MOST_TABLES + " separate lists");
    }
    return sinks.computeIfAbsent(
        new Address(style, path), unused -> new Sink(new DataTable(path, line, facts)));
  }

  private Field field(String path) throws IOException {
    JsonToken token = parser.currentToken();
    String text = token == JsonToken.VALUE_NULL ? "" : parser.getText().strip();
    return new Field(path, text, token.isNumeric() && Double.isFinite(parser.getDoubleValue()));
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private static String leaf(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** A table that is being filled. */
  private static final class Sink {
    final DataTable table;
    final Map<Long, Integer> rowsByTime = new HashMap<>();
    private final Map<String, DataColumn> columns = new LinkedHashMap<>();

    Sink(DataTable table) {
      this.table = table;
    }

    boolean has(List<String> names) {
      return columns.size() == names.size() && columns.keySet().containsAll(names);
    }

    void fill(int row, List<Field> fields) {
      for (Field field : fields) {
        DataColumn column = columns.computeIfAbsent(field.path, table::addColumn);
        if (field.number) {
          column.setNumber(row, Double.parseDouble(field.text));
        } else {
          column.set(row, field.text);
        }
      }
    }
  }
}
