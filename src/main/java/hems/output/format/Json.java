package hems.output.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import hems.text.Decimals;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes one JSON document as a stream. Every command's document opens with the same fields. */
public final class Json {
  private static final int FORMAT = 1;

  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator out;
  private final boolean emptyTextIsNull;

  /** Some fields of an object. */
  @FunctionalInterface
  public interface Fields {
    Fields NONE = json -> {};

    void writeTo(Json json) throws IOException;
  }

  /** Writes the fields of one item. */
  @FunctionalInterface
  public interface Item<T> {
    void write(T item) throws IOException;
  }

  private Json(JsonGenerator out, boolean emptyTextIsNull) {
    this.out = out;
    this.emptyTextIsNull = emptyTextIsNull;
  }

  /** One object on one line, as a page's scripts read it. */
  public static String compact(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.writeStartObject();
      fields.writeTo(new Json(out, false));
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static Content document(
      int exitCode, List<Diagnostic> errors, List<Diagnostic> warnings, Fields fields) {
    return writer -> {
      try (JsonGenerator out = FACTORY.createGenerator(writer)) {
        out.disable(StreamWriteFeature.AUTO_CLOSE_TARGET.mappedFeature());
        out.setPrettyPrinter(
            new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
        Json json = new Json(out, true);
        out.writeStartObject();
        json.number("format", FORMAT);
        json.number("exit_code", exitCode);
        json.objects("errors", errors, json::notice);
        json.objects("warnings", warnings, json::notice);
        fields.writeTo(json);
        out.writeEndObject();
        out.writeRaw('\n');
      }
    };
  }

  /** In a command's document, empty text is null, as is an empty cell. */
  public void text(String name, String value) throws IOException {
    cell(name, value, false);
  }

  public void number(String name, double value) throws IOException {
    cell(name, Decimals.shortCell(value), true);
  }

  public void flag(String name, boolean value) throws IOException {
    out.writeBooleanField(name, value);
  }

  /** What a CSV file would hold. */
  public void cell(String name, String value, boolean numeric) throws IOException {
    out.writeFieldName(name);
    value(value, numeric);
  }

  public <T> void fields(List<Field<T>> fields, T item) throws IOException {
    for (Field<T> field : fields) {
      cell(field.name(), field.cell().apply(item), field.numeric());
    }
  }

  public void cells(String name, List<String> values, boolean numeric) throws IOException {
    out.writeArrayFieldStart(name);
    for (String value : values) {
      value(value, numeric);
    }
    out.writeEndArray();
  }

  public void object(String name, Fields fields) throws IOException {
    out.writeObjectFieldStart(name);
    fields.writeTo(this);
    out.writeEndObject();
  }

  public <T> void objects(String name, List<T> items, Item<T> fields) throws IOException {
    out.writeArrayFieldStart(name);
    for (T item : items) {
      out.writeStartObject();
      fields.write(item);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  public void origin(Origin origin) throws IOException {
    text("file", origin.file());
    number("line", origin.line() > 0 ? origin.line() : Double.NaN);
    text("key", origin.key());
    flag("by_default", origin.byDefault());
  }

  private void notice(Diagnostic notice) throws IOException {
    text("message", notice.message());
    origin(notice.origin());
  }

  private void value(String value, boolean numeric) throws IOException {
    if (value.isEmpty() && (numeric || emptyTextIsNull)) {
      out.writeNull();
    } else if (numeric) {
      out.writeNumber(value);
    } else {
      out.writeString(value);
    }
  }
}
