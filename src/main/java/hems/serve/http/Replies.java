package hems.serve.http;

import hems.output.format.Json;
import hems.scenario.origin.Diagnostic;
import hems.serve.store.StoredPlan;
import hems.serve.work.Conclusion;
import hems.serve.work.Delivery;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Writes answers. Each JSON answer opens as a command's document does. */
final class Replies {
  static final String JSON = "application/json";

  private Replies() {}

  static void json(Context request, Conclusion conclusion, Json.Fields fields) {
    send(
        request,
        JSON,
        Delivery.bytes(
            Json.document(
                conclusion.exitCode(), conclusion.errors(), conclusion.warnings(), fields)));
  }

  static void send(Context request, String type, byte[] body) {
    request.contentType(type).result(body);
  }

  /**
   * The exit code is that of bad input, or for a status from 500 that of a fault of the program.
   */
  static void error(Context request, int status, List<Diagnostic> errors, Json.Fields fields) {
    request.status(status);
    json(request, new Conclusion(status < 500 ? 2 : 1, errors, List.of(), List.of()), fields);
  }

  static void error(Context request, int status, String message) {
    error(request, status, List.of(Diagnostic.of(message)), Json.Fields.NONE);
  }

  static void plan(Context request, StoredPlan plan) {
    json(
        request,
        plan.conclusion(),
        json -> {
          outline(json, plan);
          json.cells("files", plan.conclusion().files(), false);
        });
  }

  static void outline(Json json, StoredPlan plan) throws IOException {
    json.text("id", plan.id());
    json.text("status", plan.state().label());
    json.text("scenario", plan.name());
    json.text("home", plan.home().orElse(""));
    json.text("accepted", stamp(plan.accepted(), ZoneOffset.UTC));
    json.text("ended", plan.ended().map(end -> stamp(end, ZoneOffset.UTC)).orElse(""));
  }

  static String stamp(Instant time, ZoneId zone) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
        time.truncatedTo(ChronoUnit.SECONDS).atZone(zone));
  }
}
