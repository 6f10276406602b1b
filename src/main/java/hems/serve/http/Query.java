package hems.serve.http;

import hems.input.fault.BadText;
import hems.input.time.Lengths;
import hems.serve.desk.Refusal;
import hems.serve.desk.ServiceLimits;
import io.javalin.http.Context;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** A request's query parameters. Each is taken once; what is left over is refused or handed on. */
final class Query {
  /** A query spells a space as {@code +}, so that of an offset arrives as one. */
  private static final Pattern LOST_PLUS =
      Pattern.compile("(?<=\\d:\\d\\d(\\.\\d{1,9})?) (?=\\d\\d:?\\d\\d$)");

  private static final List<String> FILE_OPTIONS = List.of("out", "export-model");

  private final Map<String, List<String>> left = new LinkedHashMap<>();

  Query(Context request) {
    for (String pair : Objects.requireNonNullElse(request.queryString(), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      String name = decode(parts[0]).replace('_', '-');
      String value = parts.length > 1 ? decode(parts[1]) : "";
      if (!name.isEmpty()) {
        left.computeIfAbsent(name, unused -> new ArrayList<>())
            .add(name.equals("now") ? LOST_PLUS.matcher(value).replaceFirst("+") : value);
      }
    }
  }

  /** A per cent sign that starts no escape stands for itself, as in {@code gap=1%}. */
  private static String decode(String text) {
    return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
  }

  boolean has(String name) {
    return left.containsKey(name);
  }

  Optional<String> take(String name) {
    List<String> values = Objects.requireNonNullElse(left.remove(name), List.of());
    if (values.size() > 1) {
      throw Refusal.badRequest(name + " is given more than once");
    }
    return values.stream().findFirst();
  }

  /** How long to hold the answer for a plan's end. */
  Duration takeWait() {
    try {
      Duration wait =
          take("wait")
              .filter(text -> !text.matches("0 ?s?"))
              .map(Lengths::timeLimit)
              .orElse(Duration.ZERO);
      return wait.compareTo(ServiceLimits.WAIT) < 0 ? wait : ServiceLimits.WAIT;
    } catch (IllegalArgumentException e) {
      throw Refusal.badRequest("wait: " + e.getMessage());
    }
  }

  /** The rest, as options of {@code solve}. */
  List<String> takeOptions() {
    left.remove("json");
    List<String> arguments = new ArrayList<>();
    left.forEach(
        (name, values) -> {
          if (FILE_OPTIONS.contains(name) || !name.matches("[a-z-]+")) {
            throw unknown(name);
          }
          boolean isFlag = name.equals("best-effort");
          values.forEach(
              value -> arguments.add("--" + name + (isFlag && value.isEmpty() ? "" : "=" + value)));
        });
    left.clear();
    return arguments;
  }

  void requireNoMore() {
    if (!left.isEmpty()) {
      throw unknown(left.keySet().iterator().next());
    }
  }

  static Refusal unknown(String name) {
    return Refusal.badRequest("this route takes no parameter " + BadText.quote(name));
  }
}
