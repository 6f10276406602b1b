package hems.serve.http;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hems.input.fault.BadText;
import hems.serve.desk.HomeDesk;
import hems.serve.desk.HomeStatus;
import hems.serve.desk.PlanDesk;
import hems.serve.desk.Refusal;
import hems.serve.work.Conclusion;
import hems.study.Setting;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The routes under {@code /homes}. */
final class HomeRoutes {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]{0,63}");
  private static final ObjectMapper STRICT =
      new ObjectMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  private final HomeDesk homes;
  private final PlanDesk plans;
  private final PlanRoutes planRoutes;
  private final int mostBytes;

  HomeRoutes(HomeDesk homes, PlanDesk plans, PlanRoutes planRoutes, int mostBytes) {
    this.homes = homes;
    this.plans = plans;
    this.planRoutes = planRoutes;
    this.mostBytes = mostBytes;
  }

  void put(Context request, long owner) {
    String name = request.pathParam("name");
    if (!NAME.matcher(name).matches()) {
      throw Refusal.badRequest(
          "a home's name has up to 64 letters, digits, spaces, points and dashes, but found "
              + BadText.quote(name));
    }
    Query query = new Query(request);
    Duration wait = query.takeWait();
    if (query.has("previous")) {
      throw Query.unknown("previous");
    }
    planRoutes.accepted(
        request,
        homes.put(owner, name, Upload.scenario(request, query.takeOptions(), mostBytes)),
        wait);
  }

  void state(Context request, long owner) {
    Query query = new Query(request);
    Duration wait = query.takeWait();
    Optional<String> now = query.take("now");
    query.requireNoMore();
    Upload upload = Upload.read(request, "state", "hems-state", mostBytes);
    List<Setting> state =
        new ArrayList<>(upload.document().map(HomeRoutes::settings).orElse(List.of()));
    now.map(Setting::now).ifPresent(state::add);
    planRoutes.accepted(
        request, homes.report(owner, request.pathParam("name"), state, upload.files()), wait);
  }

  void now(Context request, long owner) {
    Query query = new Query(request);
    Optional<String> now = query.take("now");
    query.requireNoMore();
    HomeStatus status = homes.status(homes.find(owner, request.pathParam("name")), now);
    new NowAnswer(status, status.plan().map(plans::output)).send(request);
  }

  void list(Context request, long owner) {
    new Query(request).requireNoMore();
    Replies.json(
        request,
        Conclusion.NONE,
        json -> json.objects("homes", homes.list(owner), home -> json.text("name", home.name())));
  }

  void delete(Context request, long owner) {
    new Query(request).requireNoMore();
    homes.delete(owner, request.pathParam("name"));
    request.status(204);
  }

  /**
   * A text is read as {@code --set} reads it. Other JSON is YAML already, and null removes a key.
   */
  private static List<Setting> settings(byte[] json) {
    String expected = "expected a JSON object such as {\"devices.battery.initial_level\": \"62%\"}";
    try {
      JsonNode state = STRICT.readTree(json);
      if (!state.isObject() && !state.isMissingNode()) {
        throw Refusal.badRequest(expected);
      }
      List<Setting> settings = new ArrayList<>();
      for (Map.Entry<String, JsonNode> field : state.properties()) {
        JsonNode value = field.getValue();
        if (field.getKey().isBlank() || field.getKey().contains("=")) {
          throw Refusal.badRequest(
              expected + ", but found the path " + BadText.quote(field.getKey()));
        }
        settings.add(
            new Setting(
                field.getKey().strip(),
                value.isNull()
                    ? ""
                    : value.isTextual() ? value.asText().strip() : value.toString()));
      }
      return settings;
    } catch (IOException e) {
      throw Refusal.badRequest(
          expected
              + ": "
              + (e instanceof JsonProcessingException bad
                  ? bad.getOriginalMessage()
                  : e.getMessage()));
    }
  }
}
