package hems.output.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Results cannot be written where they were asked for. The message is written for users. */
public final class OutputException extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  public OutputException(Path path, IOException cause) {
    super(path + ": cannot be written: " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist, and cannot be made";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, cause.toString())
        .replace("No space left on device", "the disk is full");
  }
}
