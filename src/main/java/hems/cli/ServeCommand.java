package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.cli.option.JobsOption;
import hems.cli.option.Misuse;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Plan over HTTP, and keep homes planned.",
    footer = {
      "  hems serve",
      "  hems serve --add-user home-assistant",
      "  hems serve --host 0.0.0.0 --port 8765"
    })
final class ServeCommand implements Action {
  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen. Any but loopback needs a user. Default: 127.0.0.1.")
  private String host = "127.0.0.1";

  @Option(names = "--port", paramLabel = "N", description = "0 takes a free one. Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Holds plans, homes and users. Default: ~/.local/share/hems.")
  private @Nullable Path data;

  @Mixin private JobsOption jobs;

  @Option(
      names = "--add-user",
      paramLabel = "NAME",
      description = "Print a new user's token, once, and end.")
  private @Nullable String addUser;

  @Option(
      names = "--new-token",
      paramLabel = "NAME",
      description = "Replace a user's token, and end.")
  private @Nullable String newToken;

  @Option(
      names = "--remove-user",
      paramLabel = "NAME",
      description = "Delete a user with their token, plans and homes, and end.")
  private @Nullable String removeUser;

  @Override
  public Exit run(Console console) {
    if (Stream.of(addUser, newToken, removeUser).filter(Objects::nonNull).count() > 1) {
      throw new Misuse("give one of --add-user, --new-token and --remove-user at a time");
    }
    if (port < 0 || port > 65_535) {
      throw new Misuse("--port needs 0 to 65535, but found " + port);
    }
    Serving serving = new Serving(data, console);
    if (addUser != null) {
      return serving.addUser(addUser);
    }
    if (newToken != null) {
      return serving.newToken(newToken);
    }
    return removeUser != null
        ? serving.removeUser(removeUser)
        : serving.serve(host, port, jobs.workers().threads());
  }
}
