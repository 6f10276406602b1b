package hems.serve.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The service's one page, with its style and script inside. It shares the reports' base style. */
final class ServicePage {
  private ServicePage() {}

  static byte[] html() {
    return resource("index.html")
        .replace("/* style */", resource("/hems/output/html/page.css") + resource("service.css"))
        .replace("/* script */", resource("service.js"))
        .getBytes(StandardCharsets.UTF_8);
  }

  static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(ServicePage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
