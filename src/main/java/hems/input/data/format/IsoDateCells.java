package hems.input.data.format;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A workbook may hold dates as ISO 8601 text in cells of type {@code d}, which the library does not
 * know.
 */
final class IsoDateCells {
  private static final String DATE_TYPE = " t=\"d\"";

  private IsoDateCells() {}

  /** A copy of the workbook in which those cells have the type of text. */
  static InputStream asText(Path file) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipFile zip = Packing.zip(file);
        ZipOutputStream out = new ZipOutputStream(copy)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = zip.getInputStream(entry)) {
          retype(in, new BufferedOutputStream(out), entry.getSize());
        }
      }
    }
    return new ByteArrayInputStream(copy.toByteArray());
  }

  /** Copies no more than the stated size, which has been held to the limit. */
  private static void retype(InputStream in, OutputStream out, long size) throws IOException {
    String rest = "";
    for (long left = size; left > 0; left -= 1 << 16) {
      String text = rest + new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1);
      text = text.replace(DATE_TYPE, " t=\"str\"");
      int kept = Math.max(0, text.length() - DATE_TYPE.length());
      out.write(text.substring(0, kept).getBytes(StandardCharsets.ISO_8859_1));
      rest = text.substring(kept);
    }
    out.write(rest.getBytes(StandardCharsets.ISO_8859_1));
    out.flush();
  }
}
