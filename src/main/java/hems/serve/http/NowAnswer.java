package hems.serve.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hems.output.format.Json;
import hems.serve.desk.HomeStatus;
import hems.serve.store.StoredPlan;
import hems.serve.work.Bundle;
import hems.serve.work.Conclusion;
import hems.serve.work.Delivery;
import hems.study.saved.ScheduleColumns;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What each device of a home is to do now and next, by the timetable in its last good result. */
final class NowAnswer {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final String POWER = ScheduleColumns.power("");

  private final HomeStatus status;
  private final Map<String, List<JsonNode>> rowsOfDevice = new LinkedHashMap<>();

  NowAnswer(HomeStatus status, Optional<Bundle> output) {
    this.status = status;
    output.flatMap(files -> files.find(Delivery.RESULT)).ifPresent(this::read);
  }

  /** A device without rows is listed too, so that a template need not ask whether it is there. */
  private void read(byte[] result) {
    try {
      JsonNode cases = MAPPER.readTree(result).path("cases");
      JsonNode followed = cases.path(cases.size() - 1);
      followed.path("schedule").properties().stream()
          .map(Map.Entry::getKey)
          .filter(column -> column.endsWith(POWER))
          .forEach(column -> rowsOf(column.substring(0, column.length() - POWER.length())));
      followed.path("timetable").forEach(row -> rowsOf(row.path("device").asText()).add(row));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<JsonNode> rowsOf(String device) {
    return rowsOfDevice.computeIfAbsent(device, unused -> new ArrayList<>());
  }

  void send(Context request) {
    ZoneId zone = status.home().zone();
    Conclusion shown =
        status
            .failure()
            .or(() -> status.plan().map(StoredPlan::conclusion))
            .orElse(Conclusion.NONE);
    Replies.json(
        request,
        shown,
        json -> {
          json.text("home", status.home().name());
          json.text("time", Replies.stamp(status.time(), zone));
          json.flag("stale", status.failure().isPresent() || status.hasRunOut());
          json.flag("planning", status.isPlanning());
          orNull(json, "plan", status.plan(), plan -> plan(json, plan, zone));
          json.object("devices", this::devices);
        });
  }

  private void plan(Json json, StoredPlan plan, ZoneId zone) throws IOException {
    json.text("id", plan.id());
    json.text("made", Replies.stamp(plan.order().now(), zone));
    json.number(
        "age_min", (double) Duration.between(plan.order().now(), status.time()).toMinutes());
    json.text("until", plan.until().map(end -> Replies.stamp(end, zone)).orElse(""));
  }

  private void devices(Json json) throws IOException {
    for (Map.Entry<String, List<JsonNode>> device : rowsOfDevice.entrySet()) {
      List<JsonNode> rows = device.getValue();
      Optional<JsonNode> now =
          rows.stream().filter(row -> !isAhead(row, "from") && isAhead(row, "to")).findFirst();
      Optional<JsonNode> next = rows.stream().filter(row -> isAhead(row, "from")).findFirst();
      json.object(
          device.getKey(),
          inner -> {
            orNull(inner, "now", now, row -> copy(row, inner));
            orNull(inner, "next", next, row -> copy(row, inner));
          });
    }
  }

  private boolean isAhead(JsonNode row, String edge) {
    return OffsetDateTime.parse(row.path(edge).asText()).toInstant().isAfter(status.time());
  }

  private static void copy(JsonNode row, Json json) throws IOException {
    for (Map.Entry<String, JsonNode> field : row.properties()) {
      if (field.getValue().isNumber()) {
        json.number(field.getKey(), field.getValue().asDouble());
      } else {
        json.text(field.getKey(), field.getValue().asText(""));
      }
    }
  }

  private static <T> void orNull(Json json, String name, Optional<T> value, Json.Item<T> fields)
      throws IOException {
    if (value.isPresent()) {
      json.object(name, inner -> fields.write(value.get()));
    } else {
      json.text(name, "");
    }
  }
}
