package hems.serve.http;

import hems.input.fault.InputException;
import hems.output.files.FileNames;
import hems.output.format.Json;
import hems.serve.desk.PlanDesk;
import hems.serve.desk.Refusal;
import hems.serve.desk.Submission;
import hems.serve.store.StoredPlan;
import hems.serve.work.Bundle;
import hems.serve.work.Conclusion;
import hems.serve.work.Delivery;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** The routes under {@code /plans}, and {@code /validate}. */
final class PlanRoutes {
  private static final int PAGE = 100;

  /** A report runs its own scripts, but as a stranger to the service. */
  private static final String REPORT_POLICY = "sandbox allow-scripts allow-downloads allow-modals";

  private final PlanDesk desk;
  private final int mostBytes;
  private final Executor threads;

  PlanRoutes(PlanDesk desk, int mostBytes, Executor threads) {
    this.desk = desk;
    this.mostBytes = mostBytes;
    this.threads = threads;
  }

  void post(Context request, long owner) {
    Query query = new Query(request);
    Duration wait = query.takeWait();
    Optional<String> previous = query.take("previous");
    if (previous.isEmpty() && query.has("min-gain")) {
      throw Refusal.badRequest("min-gain needs `previous`, whose decisions it keeps");
    }
    accepted(
        request,
        desk.accept(owner, Upload.scenario(request, query.takeOptions(), mostBytes), previous),
        wait);
  }

  /** Answers a request that has queued a plan. */
  void accepted(Context request, StoredPlan plan, Duration wait) {
    request.status(202).header("Location", "/plans/" + plan.id());
    after(request, plan, wait, latest -> Replies.plan(request, latest));
  }

  void validate(Context request, long owner) {
    Query query = new Query(request);
    if (query.has("previous")) {
      throw Query.unknown("previous");
    }
    Submission sent = Upload.scenario(request, query.takeOptions(), mostBytes);
    try {
      Conclusion valid = new Conclusion(0, List.of(), desk.validate(owner, sent), List.of());
      Replies.json(request, valid, validation(sent, true));
    } catch (InputException e) {
      Replies.error(request, 400, e.problems(), validation(sent, false));
    }
  }

  private static Json.Fields validation(Submission sent, boolean valid) {
    return json ->
        json.objects(
            "files",
            List.of(sent.scenario()),
            file -> {
              json.text("file", file);
              json.flag("valid", valid);
            });
  }

  void list(Context request, long owner) {
    Query query = new Query(request);
    Optional<String> before = query.take("before");
    query.requireNoMore();
    List<StoredPlan> found = desk.list(owner, before, PAGE + 1);
    Replies.json(
        request,
        Conclusion.NONE,
        json -> {
          json.objects(
              "plans", found.stream().limit(PAGE).toList(), plan -> Replies.outline(json, plan));
          json.flag("more", found.size() > PAGE);
        });
  }

  void get(Context request, long owner) {
    withPlan(request, owner, plan -> Replies.plan(request, plan));
  }

  void delete(Context request, long owner) {
    new Query(request).requireNoMore();
    desk.delete(desk.find(owner, request.pathParam("id")));
    request.status(204);
  }

  void scenario(Context request, long owner) {
    withPlan(
        request,
        owner,
        plan ->
            send(request, "text/plain; charset=utf-8", desk.input(plan), plan.order().scenario()));
  }

  void input(Context request, long owner) {
    withPlan(
        request,
        owner,
        plan ->
            send(request, "application/octet-stream", desk.input(plan), request.pathParam("name")));
  }

  void result(Context request, long owner) {
    withPlan(
        request, owner, plan -> send(request, Replies.JSON, desk.output(plan), Delivery.RESULT));
  }

  void report(Context request, long owner) {
    withPlan(
        request,
        owner,
        plan -> {
          send(request, "text/html; charset=utf-8", desk.output(plan), FileNames.REPORT);
          request.header(WebServer.POLICY, REPORT_POLICY);
        });
  }

  void file(Context request, long owner) {
    String name = request.pathParam("name");
    withPlan(
        request,
        owner,
        plan -> {
          Bundle output = desk.output(plan);
          if (!plan.conclusion().files().contains(name)) {
            throw Refusal.missing("table", name);
          }
          send(request, "text/csv; charset=utf-8", output, name);
        });
  }

  private static void send(Context request, String type, Bundle files, String name) {
    Replies.send(request, type, files.find(name).orElseThrow(() -> Refusal.missing("file", name)));
  }

  private void withPlan(Context request, long owner, Consumer<StoredPlan> answer) {
    Query query = new Query(request);
    Duration wait = query.takeWait();
    query.requireNoMore();
    after(request, desk.find(owner, request.pathParam("id")), wait, answer);
  }

  /** A request that waits holds no thread. */
  private void after(Context request, StoredPlan plan, Duration wait, Consumer<StoredPlan> answer) {
    if (wait.isZero() || plan.hasEnded()) {
      answer.accept(plan);
    } else {
      request.future(
          () ->
              desk.endOf(plan, wait)
                  .thenRunAsync(() -> answer.accept(desk.find(plan.owner(), plan.id())), threads));
    }
  }
}
