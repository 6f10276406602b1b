package hems.input.yaml;

import hems.input.fault.InputException;
import hems.input.fault.Limit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Clears what editors leave in a text out of the parser's way, and puts its errors plainly. */
final class Syntax {
  /** JSON may write a slash after a backslash, which the YAML parser does not know. */
  private static final Pattern ESCAPED_SLASH = Pattern.compile("(\\\\\\\\)|\\\\(/)");

  /** It comes along when an example is copied from a page. */
  private static final String CODE_FENCE = "```";

  private Syntax() {}

  /**
   * The text with plain spaces and line ends, and without characters that have no width, code
   * fences or JSON's comment lines.
   */
  static String tidy(String text, Place file) {
    boolean isJson = text.stripLeading().startsWith("{");
    StringBuilder tidy = new StringBuilder(text.length());
    int number = 0;
    for (String line : text.lines().toList()) {
      Place place = file.atLine(++number);
      Limit.LINE_LENGTH.check(line.length(), place.origin(""));
      if (!isJson && isIndentedWithTab(line)) {
        throw new InputException(
            place.origin(""), "this line is indented with a tab; YAML needs spaces");
      }
      if (!line.startsWith(CODE_FENCE) && !(isJson && line.stripLeading().startsWith("//"))) {
        line.codePoints().forEach(character -> append(character, tidy, place));
      }
      tidy.append('\n');
    }
    return isJson ? ESCAPED_SLASH.matcher(tidy).replaceAll("$1$2") : tidy.toString();
  }

  private static boolean isIndentedWithTab(String line) {
    String content = line.stripLeading();
    return !content.isEmpty()
        && !content.startsWith("#")
        && line.lastIndexOf('\t', line.length() - content.length()) >= 0;
  }

  private static void append(int character, StringBuilder tidy, Place place) {
    boolean isInvisible =
        character == 0xFEFF || character == 0x200B || character == 0x200E || character == 0x1A;
    if (character == '\t' || Character.isSpaceChar(character)) {
      tidy.append(' ');
    } else if (StreamReader.isPrintable(character) && !isInvisible) {
      tidy.appendCodePoint(character);
    } else if (!isInvisible) {
      throw new InputException(
          place.origin(""),
          String.format(
              Locale.ROOT,
              "found the control character U+%04X; a scenario is a YAML or JSON text file",
              character));
    }
  }

  /** SnakeYAML tells its errors apart only by their wording, which is the fallback too. */
  static InputException explain(YAMLException failure, Place file) {
    if (!(failure instanceof MarkedYAMLException error) || error.getProblemMark() == null) {
      return invalid(file, 0, String.valueOf(failure.getMessage()));
    }
    String problem = String.valueOf(error.getProblem());
    String context = String.valueOf(error.getContext());
    int line = error.getProblemMark().getLine() + 1;
    Mark opening = error.getContextMark();
    int opened = opening == null ? line : opening.getLine() + 1;
    if (problem.startsWith("mapping values are not allowed")) {
      return invalid(
          file,
          line,
          "a colon is out of place; check the indentation, that the line above has `: ` after its"
              + " key, and that text with `: ` in it is in quotes");
    }
    if (problem.startsWith("could not find expected ':'")) {
      return invalid(file, opened, "expected `key: value`, with a space after the colon");
    }
    if (context.contains("flow") && problem.startsWith("expected ','")) {
      return invalid(
          file, opened, "a bracket is not closed, or a comma is missing, by line " + line);
    }
    if (context.contains("quoted scalar")) {
      return invalid(
          file,
          opened,
          "a quote is not closed, or holds a backslash; write a Windows path without quotes");
    }
    if (problem.startsWith("expected <block end>") || problem.contains("<document start>")) {
      return invalid(
          file, line, "this line does not line up with those above; check its indentation");
    }
    return invalid(file, line, problem);
  }

  static InputException invalid(Place file, int line, String cause) {
    return new InputException(file.atLine(line).origin(""), "not valid YAML: " + cause);
  }
}
