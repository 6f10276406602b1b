package hems.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Standard output. A reader that stops early, as {@code head} does, is no error, but a full disk
 * is.
 */
final class StandardOutput extends OutputStream {
  private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      if (!isPipe()) {
        throw e;
      }
    }
  }

  /** A pipe has no position. The error's own text would tell too, but only in English. */
  private boolean isPipe() {
    try {
      return out.getChannel().position() < 0;
    } catch (IOException noPosition) {
      return true;
    }
  }
}
