package hems.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced block of the manual.
 *
 * @param mark the text of a comment on the line before it, or empty
 */
record Example(String mark, String text) {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(?:^<!-- ([^\\n]*) -->\\n)?^```\\w*\\n(.*?)^```$");
  private static final Pattern CALL = Pattern.compile("(?m)^(?:\\$ )?((?:bin/)?hems [a-z-].*)$");

  static List<Example> in(Path page) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .map(block -> new Example(block.group(1) == null ? "" : block.group(1), block.group(2)))
        .toList();
  }

  /** The lines that call hems, each joined with those that continue it. */
  List<String> commands() {
    return CALL.matcher(text.replaceAll("\\\\\\n|(?<=\\|)\\n", " "))
        .results()
        .map(call -> call.group(1))
        .toList();
  }
}
