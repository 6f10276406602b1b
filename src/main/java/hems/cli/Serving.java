package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.cli.option.Misuse;
import hems.input.fault.BadText;
import hems.scenario.origin.Diagnostic;
import hems.serve.Service;
import hems.serve.desk.ServiceLimits;
import hems.serve.store.DataFolder;
import hems.serve.store.Database;
import hems.serve.store.StoreException;
import hems.serve.store.Users;
import hems.study.Failures;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What {@code hems serve} does. It stands apart, since every command loads {@link ServeCommand}.
 */
final class Serving {
  private static final Pattern USER =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} .@_-]{0,63}");

  private final DataFolder folder;
  private final Console console;

  Serving(@Nullable Path data, Console console) {
    this.folder = data == null ? DataFolder.byDefault() : new DataFolder(data);
    this.console = console;
  }

  /** Returns only if the service cannot start. */
  Exit serve(String host, int port, int jobs) {
    String shown = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    try (Service service =
        new Service(
            folder,
            jobs,
            ServiceLimits.USUAL,
            new QueryConventions(),
            Clock.systemUTC(),
            this::log)) {
      int chosen = service.start(new InetSocketAddress(InetAddress.getByName(host), port));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(service)));
      console.out().println("Listening on http://" + shown + ":" + chosen);
      console
          .messages()
          .line(
              "Its data are in %s. %s Ctrl-C stops it."
                  .formatted(
                      folder.path(),
                      service.needsTokens()
                          ? "Requests need a token."
                          : "It has no users, so any program on this computer may use it."));
      new Semaphore(0).acquireUninterruptibly();
      return Exit.DONE;
    } catch (UnknownHostException e) {
      throw new Misuse(
          "--host needs an address of this computer, such as 127.0.0.1, but found " + host);
    } catch (IOException e) {
      return fail("the service cannot listen on %s:%d: %s".formatted(shown, port, e.getMessage()));
    } catch (StoreException e) {
      return fail(String.valueOf(e.getMessage()));
    }
  }

  Exit addUser(String name) {
    if (!USER.matcher(name).matches()) {
      throw new Misuse(
          "a user's name has up to 64 letters, digits, spaces, points and dashes, but found "
              + BadText.quote(name));
    }
    return withUsers(
        users ->
            users
                .add(name)
                .map(token -> show(token, name))
                .orElseGet(
                    () ->
                        fail(
                            "there is a user %s already; --new-token replaces a lost token"
                                .formatted(name))));
  }

  Exit newToken(String name) {
    return withUsers(
        users ->
            users
                .renew(name)
                .map(token -> show(token, name))
                .orElseGet(() -> unknown(name, users)));
  }

  Exit removeUser(String name) {
    return withUsers(
        users -> {
          if (!users.remove(name)) {
            return unknown(name, users);
          }
          console.messages().line("Removed %s, with their token, plans and homes.".formatted(name));
          return Exit.DONE;
        });
  }

  private Exit withUsers(Function<Users, Exit> work) {
    try (Database database = folder.open()) {
      return work.apply(new Users(database));
    } catch (StoreException e) {
      return fail(String.valueOf(e.getMessage()));
    }
  }

  private Exit show(String token, String name) {
    console.out().println(token);
    console
        .messages()
        .line(
            "That is the token of %s, for the service in %s. It is not shown again."
                .formatted(name, folder.path()));
    return Exit.DONE;
  }

  private Exit unknown(String name, Users users) {
    String known = users.exist() ? String.join(", ", users.names()) : "none";
    return fail(
        "there is no user %s; the service in %s has %s"
            .formatted(BadText.quote(name), folder.path(), known));
  }

  private Exit fail(String message) {
    return console.fail(Exit.BAD_INPUT, List.of(Diagnostic.of(message)));
  }

  private void stop(Service service) {
    try {
      service.close();
    } catch (IOException | StoreException e) {
      log(e);
    }
  }

  private void log(Throwable fault) {
    console
        .err()
        .println(
            "error: "
                + (fault instanceof StoreException
                    ? fault.getMessage()
                    : Failures.explain(fault).get(0)));
    if (System.getenv("HEMS_DEBUG") != null) {
      fault.printStackTrace(console.err());
    }
  }
}
