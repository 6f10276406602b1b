package hems.study;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;

/** Which hems this is. */
public final class Program {
  private Program() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Program.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Tells apart two builds of one version. */
  static String build() {
    try {
      return Digest.of(
          Path.of(Program.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException e) {
      return "";
    }
  }
}
