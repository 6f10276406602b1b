package hems.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;

/** A client of a test's own service. It holds every answer against the OpenAPI document. */
record Api(URI address, Map<String, String> headers) {
  static final JsonNode DESCRIPTION = description();

  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final Map<String, com.networknt.schema.JsonSchema> SCHEMAS =
      new ConcurrentHashMap<>();
  private static final String BOUNDARY = "boundary-of-the-test";

  /** An answer that fits the document. */
  record Answer(HttpResponse<String> response) {
    Answer is(int status) {
      assertThat(response.statusCode()).as(text()).isEqualTo(status);
      return this;
    }

    String text() {
      return response.body();
    }

    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(text());
    }

    String at(String pointer) throws IOException {
      return json().at(pointer).asText();
    }

    String error() throws IOException {
      return at("/errors/0/message");
    }

    /** The route of the plan that was accepted. */
    String plan() {
      return is(202).header("Location");
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }
  }

  /** A request's body. */
  static final class Body {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final boolean isForm;
    private boolean isStreamed;

    private Body(boolean isForm) {
      this.isForm = isForm;
    }

    static Body of(String text) {
      return new Body(false).append(text);
    }

    static Body form() {
      return new Body(true);
    }

    static Body scenario(String yaml) {
      return form().part("scenario", "home.yaml", yaml.getBytes(StandardCharsets.UTF_8));
    }

    Body file(String name, String text) {
      return part("files", name, text.getBytes(StandardCharsets.UTF_8));
    }

    Body part(String field, String name, byte[] content) {
      append(
          "--%s\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n"
              .formatted(BOUNDARY, field, name));
      bytes.writeBytes(content);
      return append("\r\n");
    }

    /** Sent in chunks, so that its length is not stated. */
    Body streamed() {
      isStreamed = true;
      return this;
    }

    private HttpRequest.BodyPublisher publisher() {
      ByteArrayOutputStream whole = new ByteArrayOutputStream();
      whole.writeBytes(bytes.toByteArray());
      whole.writeBytes((isForm ? "--" + BOUNDARY + "--\r\n" : "").getBytes(StandardCharsets.UTF_8));
      return isStreamed
          ? HttpRequest.BodyPublishers.ofInputStream(
              () -> new ByteArrayInputStream(whole.toByteArray()))
          : HttpRequest.BodyPublishers.ofByteArray(whole.toByteArray());
    }

    private Body append(String text) {
      bytes.writeBytes(text.getBytes(StandardCharsets.UTF_8));
      return this;
    }
  }

  Api(int port) {
    this(URI.create("http://127.0.0.1:" + port), Map.of());
  }

  Api with(String header, String value) {
    return new Api(address, Map.of(header, value));
  }

  Api as(String token) {
    return with("Authorization", "Bearer " + token);
  }

  static String set(String setting) {
    return "set=" + URLEncoder.encode(setting, StandardCharsets.UTF_8);
  }

  Answer get(String route) throws Exception {
    return send("GET", route, Body.of(""));
  }

  Answer delete(String route) throws Exception {
    return send("DELETE", route, Body.of(""));
  }

  Answer post(String route, String text) throws Exception {
    return send("POST", route, Body.of(text));
  }

  /** Sent as curl does by default, with the type of a form that it is not. */
  Answer send(String method, String route, Body body) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address.resolve(route))
            .timeout(Duration.ofMinutes(3))
            .header(
                "Content-Type",
                body.isForm
                    ? "multipart/form-data; boundary=" + BOUNDARY
                    : "application/x-www-form-urlencoded")
            .method(method, body.publisher());
    headers.forEach(request::header);
    Answer answer = new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
    check(method, address.resolve(route).getRawPath(), answer);
    return answer;
  }

  /** The whole answer to a request's head, for what the JDK's client will not send. */
  String raw(String... lines) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              (String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  void awaitStatus(String plan, String status) throws Exception {
    await(() -> get(plan).at("/status").equals(status));
  }

  /** The time only keeps a failing test from hanging. */
  static void await(Callable<Boolean> condition) throws Exception {
    Instant end = Instant.now().plusSeconds(120);
    while (!condition.call()) {
      assertThat(Instant.now()).as("it comes true").isBefore(end);
      Thread.sleep(20);
    }
  }

  private static void check(String method, String path, Answer answer) throws IOException {
    JsonNode operation =
        DESCRIPTION.get("paths").properties().stream()
            .filter(
                route ->
                    path.matches(
                        route
                            .getKey()
                            .replace("input/{name}", "input/.+")
                            .replaceAll("\\{\\w+}", "[^/]+")))
            .map(route -> route.getValue().path(method.toLowerCase(Locale.ROOT)))
            .findFirst()
            .orElseGet(() -> DESCRIPTION.path("none"));
    int status = answer.response().statusCode();
    if (operation.isMissingNode()) {
      assertThat(status).as("a route that is not described").isIn(404, 405);
      validate("#/components/schemas/Error", answer);
      return;
    }
    JsonNode listed = operation.at("/responses/" + status);
    assertThat(listed.isObject())
        .as("%s %s may answer %d: %s", method, path, status, answer.text())
        .isTrue();
    JsonNode response =
        listed.has("$ref") ? DESCRIPTION.at(listed.get("$ref").asText().substring(1)) : listed;
    response
        .path("headers")
        .fieldNames()
        .forEachRemaining(name -> assertThat(answer.header(name)).as(name).isNotEmpty());
    if (response.has("content")) {
      String type = response.get("content").fieldNames().next();
      assertThat(answer.header("Content-Type")).startsWith(type);
      JsonNode schema = response.get("content").get(type).at("/schema/$ref");
      if (schema.isTextual()) {
        validate(schema.asText(), answer);
      }
    }
  }

  private static void validate(String reference, Answer answer) throws IOException {
    assertThat(SCHEMAS.computeIfAbsent(reference, Api::schema).validate(answer.json()))
        .as(answer.text())
        .isEmpty();
  }

  private static com.networknt.schema.JsonSchema schema(String reference) {
    ObjectNode root = new ObjectMapper().createObjectNode().put("$ref", reference);
    root.set("components", DESCRIPTION.get("components"));
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(
            root,
            com.networknt.schema.SchemaValidatorsConfig.builder()
                .formatAssertionsEnabled(true)
                .build());
  }

  private static JsonNode description() {
    try {
      return new ObjectMapper()
          .readTree(Api.class.getResourceAsStream("/hems/serve/http/openapi.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
