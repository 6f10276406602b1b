package hems.input.yaml;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import hems.input.fault.ScenarioLimits;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Jackson's streaming parser, opened up: by itself it hides a scalar's anchor and quotes. */
final class EventParser extends YAMLParser {
  private static final YAMLFactory FACTORY = new Factory();

  private EventParser(IOContext context, int features, LoaderOptions options, Reader reader) {
    super(context, features, 0, options, null, reader);
  }

  static EventParser of(String text) throws IOException {
    return (EventParser) FACTORY.createParser(new StringReader(text));
  }

  Event event() {
    return _lastEvent;
  }

  int line() {
    return _lastEvent.getStartMark().getLine() + 1;
  }

  /** The anchor that the current node sets, or that the current alias names. */
  @Nullable String anchor() {
    return _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
  }

  String scalar() {
    return _lastEvent instanceof ScalarEvent scalar ? scalar.getValue() : "";
  }

  boolean isUnquoted() {
    return _lastEvent instanceof ScalarEvent scalar && scalar.isPlain();
  }

  Optional<String> customTag() {
    return _lastEvent instanceof ScalarEvent scalar
        ? Optional.ofNullable(scalar.getTag()).filter(tag -> tag.startsWith("!"))
        : Optional.empty();
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(ScenarioLimits.FILE_BYTES);
      return new EventParser(context, _parserFeatures, options, reader);
    }
  }
}
