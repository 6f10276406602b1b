package hems.serve.work;

import hems.output.format.Content;
import hems.output.format.Json;
import hems.scenario.origin.Diagnostic;
import hems.study.state.EarlierResult;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What came of an order.
 *
 * @param files those that {@code solve} saves, and {@link #RESULT}
 * @param until the end of the plan with the most control, if there is such a plan
 */
public record Delivery(Conclusion conclusion, Bundle files, Optional<Instant> until) {
  /** The document of {@code solve --json}. */
  public static final String RESULT = "result.json";

  /** One that has nothing but its errors. */
  public static Delivery failed(int exitCode, List<Diagnostic> errors, List<Diagnostic> warnings) {
    return new Delivery(
        new Conclusion(exitCode, errors, warnings, List.of()),
        Bundle.of(
            Map.of(RESULT, bytes(Json.document(exitCode, errors, warnings, Json.Fields.NONE)))),
        Optional.empty());
  }

  /** Whether a later plan can go on from it. One that found no plan still remembers the house. */
  public boolean canBeContinued() {
    return until.isPresent() || files.find(EarlierResult.STATE_FILE).isPresent();
  }

  public static byte[] bytes(Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
