package hems.study.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Short texts that change when their source does. */
public final class Digest {
  private static final int BYTES = 16;

  private Digest() {}

  public static String of(List<String> parts) {
    MessageDigest digest = sha256();
    for (String part : parts) {
      digest.update((part + '\0').getBytes(StandardCharsets.UTF_8));
    }
    return text(digest);
  }

  /** The digest of a file's content; empty if it cannot be read. */
  public static String of(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    MessageDigest digest = sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
      return text(digest);
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static String text(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
