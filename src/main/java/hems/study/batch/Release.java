package hems.study.batch;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;

/** Which hems this is. */
public final class Release {
  private Release() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Tells apart two builds of one version. */
  static String build() {
    try {
      return Digest.of(
          Path.of(Release.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException e) {
      return "";
    }
  }
}
