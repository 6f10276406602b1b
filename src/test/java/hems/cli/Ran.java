package hems.cli;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hems.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What a command gave back. */
record Ran(int exit, String out, String err) {
  /** Runs a command in this process. */
  static Ran hems(Object... args) {
    return on("", Console.Terminals.NONE, args);
  }

  static Ran on(String input, Console.Terminals terminals, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            terminals);
    int exit = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Ran(exit, out.toString(), err.toString());
  }

  /** Fails unless standard output is one JSON document and nothing else. */
  JsonNode json() throws IOException {
    return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
  }

  Ran exits(int expected) {
    if (exit != expected) {
      throw new AssertionError("expected exit " + expected + " but got " + exit + "\n" + out + err);
    }
    return this;
  }
}
