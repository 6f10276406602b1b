package hems.input.data.format;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells the encoding of text from its bytes. */
public final class Encodings {
  private Encodings() {}

  /** A whole file's text, without a byte-order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, detect(bytes, true));
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Whether the bytes do not show their encoding, so that the text may be garbled. */
  public static boolean areGuessed(byte[] bytes) {
    return isGuess(detect(bytes, true));
  }

  static boolean isGuess(Charset detected) {
    return !detected.name().startsWith("UTF");
  }

  /** By the byte-order mark or the pattern of zero bytes; else UTF-8 if valid, else Windows. */
  static Charset detect(byte[] bytes, boolean whole) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xff, 0xfe) || isMostlyZeroAt(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff) || isMostlyZeroAt(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean invalid =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
            .isError();
    return invalid && !startsWith(bytes, 0xef, 0xbb, 0xbf)
        ? Charset.forName("windows-1252")
        : StandardCharsets.UTF_8;
  }

  private static boolean isMostlyZeroAt(byte[] bytes, int parity) {
    int looked = Math.min(bytes.length, 400);
    int zeros = 0;
    for (int i = parity; i < looked; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > looked / 4;
  }

  static boolean startsWith(byte[] bytes, int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != signature[i]) {
        return false;
      }
    }
    return true;
  }
}
