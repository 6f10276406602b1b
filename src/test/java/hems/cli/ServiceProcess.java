package hems.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged service, as a separate process on a free port of loopback. */
record ServiceProcess(Process process, Api api, Path log) implements AutoCloseable {
  static final String LAUNCHER = Path.of("bin/hems").toAbsolutePath().toString();

  /** Selling above the buy price all day cannot be proven in time, so this runs to its limit. */
  static final String LONG_SEARCH = "/plans?case=full-control&set=grid.sell=0.5&gap=0&time-limit=";

  private static final Pattern LISTENING =
      Pattern.compile("Listening on http://127\\.0\\.0\\.1:(\\d+)\\R");

  /** It works in the folder, and has its data in {@link #data}. */
  static ServiceProcess start(Path folder) throws Exception {
    Path log = Files.createTempFile(folder, "service", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(
                LAUNCHER, "serve", "--port", "0", "--jobs", "1", "--data", data(folder).toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("HEMS_JAVA_OPTS", "-Duser.home=" + folder);
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    Api.await(() -> !process.isAlive() || LISTENING.matcher(Files.readString(log)).find());
    Matcher port = LISTENING.matcher(Files.readString(log));
    assertThat(port.find()).as(Files.readString(log)).isTrue();
    return new ServiceProcess(process, new Api(Integer.parseInt(port.group(1))), log);
  }

  static Path data(Path folder) {
    return folder.resolve("data");
  }

  /** As with kill -9. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
