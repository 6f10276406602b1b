package hems.serve;

import hems.serve.desk.Dispatcher;
import hems.serve.desk.HomeDesk;
import hems.serve.desk.PlanDesk;
import hems.serve.desk.ServiceLimits;
import hems.serve.http.Guard;
import hems.serve.http.WebServer;
import hems.serve.store.DataFolder;
import hems.serve.store.Database;
import hems.serve.store.Users;
import hems.serve.work.SolveConventions;
import hems.serve.work.Workshop;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A running service. */
public final class Service implements AutoCloseable {
  private static final Duration ROUND = Duration.ofSeconds(10);

  private final Closeable lock;
  private final Database database;
  private final Guard guard;
  private final Dispatcher dispatcher;
  private final PlanDesk plans;
  private final HomeDesk homes;
  private final WebServer server;
  private final Consumer<Throwable> log;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  /**
   * Opens the data, but neither listens nor plans yet.
   *
   * @param jobs plans at a time
   * @param log is told of the service's own faults
   */
  public Service(
      DataFolder folder,
      int jobs,
      ServiceLimits limits,
      SolveConventions conventions,
      Clock clock,
      Consumer<Throwable> log) {
    this.log = log;
    lock = folder.occupy();
    database = folder.open();
    guard = new Guard(new Users(database));
    Workshop workshop = new Workshop(conventions, folder.scratch());
    dispatcher = new Dispatcher(database, workshop, limits, jobs, clock, log);
    plans = new PlanDesk(database, workshop, dispatcher, limits, clock);
    homes = new HomeDesk(database, plans, workshop, dispatcher, limits, clock);
    server = new WebServer(guard, plans, homes, limits, log);
  }

  public boolean needsTokens() {
    return guard.needsTokens();
  }

  /** Returns the port that it listens on. */
  @SuppressWarnings("FutureReturnValueIgnored") // A round reports its own faults.
  public int start(InetSocketAddress address) throws IOException {
    if (!address.getAddress().isLoopbackAddress() && !needsTokens()) {
      throw new IOException(
          "without a user, anyone who can reach it could use it; add one first, with `hems serve --add-user NAME`");
    }
    int port = server.listen(address);
    dispatcher.start();
    timer.scheduleWithFixedDelay(this::makeARound, 0, ROUND.toMillis(), TimeUnit.MILLISECONDS);
    return port;
  }

  /** Does what has become due by the clock. */
  public void makeARound() {
    try {
      homes.renew();
      plans.deleteOld();
    } catch (RuntimeException | VirtualMachineError e) {
      if (!timer.isShutdown()) {
        log.accept(e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (lock;
        database) {
      timer.shutdown();
      server.close();
      dispatcher.close();
    }
  }
}
