package hems.serve.http;

import hems.input.fault.InputException;
import hems.output.format.Json;
import hems.scenario.origin.Diagnostic;
import hems.serve.desk.HomeDesk;
import hems.serve.desk.PlanDesk;
import hems.serve.desk.Refusal;
import hems.serve.desk.ServiceLimits;
import hems.serve.store.StoreException;
import hems.serve.work.Conclusion;
import hems.serve.work.Delivery;
import hems.study.Failures;
import hems.study.batch.Release;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** The HTTP server: which route leads where, and how a failure is answered. */
public final class WebServer implements AutoCloseable {
  static final String POLICY = "Content-Security-Policy";

  private static final String RETRY_SECONDS = "10";

  /** A report that the page shows inherits this, and needs its inline scripts. */
  private static final String PAGE_POLICY =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:;"
          + " connect-src 'self'; frame-src blob:; frame-ancestors 'none'; form-action 'none'; base-uri 'none'";

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Guard guard;
  private final Consumer<Throwable> log;
  private final PlanRoutes plans;
  private final HomeRoutes homes;
  private final Javalin server;

  public WebServer(
      Guard guard,
      PlanDesk planDesk,
      HomeDesk homeDesk,
      ServiceLimits limits,
      Consumer<Throwable> log) {
    this.guard = guard;
    this.log = log;
    plans = new PlanRoutes(planDesk, limits.bodyBytes(), threads);
    homes = new HomeRoutes(homeDesk, planDesk, plans, limits.bodyBytes());
    server = Javalin.create(this::configure);
  }

  /** Returns the port, which the system chooses if the address has 0. */
  public int listen(InetSocketAddress address) throws IOException {
    try {
      return server.start(address.getAddress().getHostAddress(), address.getPort()).port();
    } catch (JavalinException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new IOException(cause.getMessage(), e);
    }
  }

  @Override
  public void close() {
    server.stop();
    threads.shutdown();
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.router.javaLangErrorHandler(
        (response, error) -> {
          log.accept(error);
          response.setStatus(500);
        });
    config.jetty.modifyServer(jetty -> jetty.setErrorHandler(WebServer::refuseMalformed));
    config.routes.before(WebServer::protect);
    route(config.routes);
    config.routes.exception(HttpResponseException.class, this::fail);
    config.routes.exception(Exception.class, this::fail);
  }

  private void route(RoutesConfig routes) {
    byte[] page = ServicePage.html();
    byte[] description = ServicePage.resource("openapi.json").getBytes(StandardCharsets.UTF_8);
    get(
        routes,
        "/",
        open(
            request ->
                Replies.send(
                    request.header(POLICY, PAGE_POLICY), "text/html; charset=utf-8", page)));
    get(routes, "/openapi.json", open(request -> Replies.send(request, Replies.JSON, description)));
    get(routes, "/health", open(this::health));
    routes.post("/validate", owned(plans::validate));
    routes.post("/plans", owned(plans::post));
    get(routes, "/plans", owned(plans::list));
    get(routes, "/plans/{id}", owned(plans::get));
    routes.delete("/plans/{id}", owned(plans::delete));
    get(routes, "/plans/{id}/input", owned(plans::scenario));
    get(routes, "/plans/{id}/input/<name>", owned(plans::input));
    get(routes, "/plans/{id}/result", owned(plans::result));
    get(routes, "/plans/{id}/report", owned(plans::report));
    get(routes, "/plans/{id}/files/{name}", owned(plans::file));
    get(routes, "/homes", owned(homes::list));
    routes.put("/homes/{name}", owned(homes::put));
    routes.delete("/homes/{name}", owned(homes::delete));
    routes.post("/homes/{name}/state", owned(homes::state));
    get(routes, "/homes/{name}/now", owned(homes::now));
  }

  /** Javalin would answer HEAD by itself, with 200 for anything and anyone. */
  private static void get(RoutesConfig routes, String path, Handler handler) {
    routes.get(path, handler).head(path, handler);
  }

  /** Jetty refuses what is not proper HTTP before any route sees it. */
  private static boolean refuseMalformed(Request request, Response response, Callback callback) {
    String why = "the request cannot be read: " + request.getAttribute(ErrorHandler.ERROR_MESSAGE);
    response.getHeaders().put("Content-Type", Replies.JSON);
    byte[] body =
        Delivery.bytes(Json.document(2, List.of(Diagnostic.of(why)), List.of(), Json.Fields.NONE));
    response.write(true, ByteBuffer.wrap(body), callback);
    return true;
  }

  private Handler open(Consumer<Context> route) {
    return request -> {
      guard.admit(request);
      route.accept(request);
    };
  }

  private Handler owned(ObjLongConsumer<Context> route) {
    return request -> {
      try {
        route.accept(request, guard.ownerOf(request));
      } catch (VirtualMachineError | LinkageError e) {
        fail(e, request);
      }
    };
  }

  private void health(Context request) {
    Replies.json(
        request,
        Conclusion.NONE,
        json -> {
          json.text("status", "ok");
          json.text("version", Release.version());
          json.flag("needs_token", guard.needsTokens());
        });
  }

  /** Users' text is never run or guessed at by a browser, and never kept by a cache. */
  private static void protect(Context request) {
    request
        .header(POLICY, "default-src 'none'; sandbox")
        .header("X-Content-Type-Options", "nosniff")
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("Referrer-Policy", "same-origin")
        .header("Cache-Control", "no-store");
  }

  private void fail(Throwable failure, Context request) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      fail(failure.getCause(), request);
    } else if (failure instanceof Refusal refusal) {
      if (refusal.reason() == Refusal.Reason.TOO_MANY) {
        request.header("Retry-After", RETRY_SECONDS);
      } else if (refusal.reason() == Refusal.Reason.NO_TOKEN) {
        request.header("WWW-Authenticate", "Bearer");
      }
      Replies.error(request, refusal.reason().status(), String.valueOf(refusal.getMessage()));
    } else if (failure instanceof InputException input) {
      Replies.error(request, 400, input.problems(), Json.Fields.NONE);
    } else if (failure instanceof HttpResponseException http) {
      Replies.error(
          request,
          http.getStatus(),
          "there is no route %s %s; /openapi.json lists them"
              .formatted(request.req().getMethod(), request.path()));
    } else {
      log.accept(failure);
      boolean ofTheDisk =
          failure instanceof StoreException || failure instanceof UncheckedIOException;
      Replies.error(
          request,
          500,
          ofTheDisk
              ? List.of(
                  Diagnostic.of("the service cannot read or write its data; is its disk full?"))
              : Failures.explain(failure),
          Json.Fields.NONE);
    }
  }
}
