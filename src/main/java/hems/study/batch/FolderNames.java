package hems.study.batch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns users' text into names of folders that stay inside their parent on any system. */
public final class FolderNames {
  private static final int MAX_CHARACTERS = 60;
  private static final Pattern UNSAFE =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N} ._+=%(),-]|^[. ]|[. ]$");

  /** Windows' device names, and endings that could collide with a result file. */
  private static final Pattern RESERVED =
      Pattern.compile("(?i)|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?|.*\\.(csv|json|html|xml)");

  private final Set<String> taken = new HashSet<>();

  public static String safe(String text) {
    int length = Math.min(MAX_CHARACTERS, text.codePointCount(0, text.length()));
    String name =
        UNSAFE.matcher(text.substring(0, text.offsetByCodePoints(0, length))).replaceAll("_");
    if (RESERVED.matcher(name).matches()) {
      name = name.replace('.', '_') + "_";
    }
    try {
      return Path.of(name).toString();
    } catch (InvalidPathException notInThisLocale) {
      return name.replaceAll("\\P{ASCII}", "_");
    }
  }

  /** Whether a path that was read from a file is made of such names only. */
  public static boolean staysInside(String path) {
    return Arrays.stream(path.split("/", -1))
        .noneMatch(name -> name.isEmpty() || UNSAFE.matcher(name).find());
  }

  /** A safe name that differs from all earlier ones, also where letter case does not count. */
  String claim(String text) {
    String base = safe(text);
    String name = base;
    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = base + "-" + n;
    }
    return name;
  }
}
