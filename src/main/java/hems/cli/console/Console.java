package hems.cli.console;

import hems.output.format.Content;
import hems.output.format.Json;
import hems.output.format.Progress;
import hems.output.format.TextPage;
import hems.output.format.TextPage.Tone;
import hems.scenario.origin.Diagnostic;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The standard streams of one command. Results go to standard output and all else to standard
 * error. Warnings and errors are also remembered, for the JSON document.
 */
public final class Console {
  private static final int MOST_WARNINGS = 100;

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Terminals terminals;
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private boolean json;

  /** Which streams a person is watching, and whether they want colour. */
  public record Terminals(boolean out, boolean err, boolean colour) {
    public static final Terminals NONE = new Terminals(false, false, false);

    /** Java cannot tell which of the two streams is a terminal, so the launcher tells it. */
    static Terminals detect() {
      String told = System.getProperty("hems.terminals", "");
      if ("dumb".equals(System.getenv("TERM"))) {
        return NONE;
      }
      boolean colour = Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
      return new Terminals(told.contains("out"), told.contains("err"), colour);
    }
  }

  public Console(InputStream in, PrintWriter out, PrintWriter err, Terminals terminals) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.terminals = terminals;
  }

  public static Console system() {
    return new Console(
        System.in,
        writer(new StandardOutput(), false),
        writer(new FileOutputStream(FileDescriptor.err), true),
        Terminals.detect());
  }

  private static PrintWriter writer(OutputStream stream, boolean flushLines) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), flushLines);
  }

  public InputStream in() {
    return in;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  public boolean colourfulResults() {
    return terminals.out() && terminals.colour();
  }

  public TextPage results() {
    return new TextPage(out, colourfulResults());
  }

  /** Results so far are shown first, so that both streams read in order on one terminal. */
  public TextPage messages() {
    out.flush();
    return new TextPage(err, terminals.err() && terminals.colour());
  }

  /** Whether a person is watching the messages. */
  public boolean isWatched() {
    return terminals.err();
  }

  public Progress progress(int total) {
    return new Progress(err, messages(), terminals.err(), total);
  }

  public void print(Content content) {
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each warning is given once, however many scenarios share its cause. */
  public synchronized void warn(List<Diagnostic> notices) {
    for (Diagnostic notice : notices) {
      if (warnings.size() < MOST_WARNINGS && warnings.add(notice)) {
        show(Tone.WARNING, "warning: " + notice);
      }
    }
  }

  public synchronized void error(List<Diagnostic> notices) {
    errors.addAll(notices);
    notices.forEach(notice -> show(Tone.BAD, "error: " + notice));
  }

  public synchronized void answerInJson(boolean wanted) {
    json = wanted;
  }

  /** Prints a command's result in the form that was asked for. */
  public synchronized Exit finish(Exit exit, Json.Fields fields, Consumer<TextPage> text) {
    if (json) {
      print(Json.document(exit.code(), errors, List.copyOf(warnings), fields));
    } else {
      text.accept(results());
    }
    return exit;
  }

  /** Ends a command that has no result. */
  public Exit fail(Exit exit, List<Diagnostic> notices) {
    error(notices);
    return finish(exit, Json.Fields.NONE, page -> {});
  }

  private void show(Tone tone, String text) {
    text.lines().forEach(line -> messages().line(tone, line));
  }

  /** Says where the results are, and which page among them to open. */
  public void saved(Path folder, String page) {
    messages().line("");
    messages().line("Saved in " + folder + "; open " + folder.resolve(page));
  }
}
