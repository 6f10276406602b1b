package hems.serve.http;

import hems.serve.desk.Refusal;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parts that Jetty's parser finds in a multipart form. Nothing is written to a disk.
 */
final class FormParts extends MultiPart.AbstractPartsListener {
  private final List<Part> parts = new ArrayList<>();
  private final ByteArrayOutputStream content = new ByteArrayOutputStream();
  private boolean isComplete;

  /** A field of a form; the file's name is empty if it has none. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Part(String field, String fileName, byte[] bytes) {}

  private FormParts() {}

  static List<Part> of(String contentType, byte[] body) {
    FormParts form = new FormParts();
    String boundary = MultiPart.extractBoundary(contentType);
    if (boundary != null) {
      MultiPart.Parser parser = new MultiPart.Parser(boundary, form);
      parser.setPartHeadersMaxLength(1 << 13);
      parser.parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
    }
    if (!form.isComplete) {
      throw Refusal.badRequest(
          "the multipart form is damaged or cut short, or has over 1,000 parts");
    }
    return form.parts;
  }

  @Override
  public void onPartContent(Content.Chunk chunk) {
    ByteBuffer buffer = chunk.getByteBuffer();
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    content.writeBytes(bytes);
  }

  @Override
  public void onPart(@Nullable String field, @Nullable String fileName, HttpFields headers) {
    parts.add(
        new Part(
            Objects.requireNonNullElse(field, ""),
            Objects.requireNonNullElse(fileName, ""),
            content.toByteArray()));
    content.reset();
  }

  @Override
  public void onComplete() {
    isComplete = true;
  }
}
