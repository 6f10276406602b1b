package hems.serve.http;

import hems.serve.desk.Refusal;
import hems.serve.store.Users;
import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Says whose request it is. With users, that takes a token, which no foreign page has. Without, a
 * request must have been addressed to this computer, by a program or by the service's own page.
 */
public final class Guard {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d+)?");
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");
  private static final List<String> OF_A_PROXY =
      List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP");

  private final Users users;

  /** It stays so, since removing the last user must not open a service to all who can reach it. */
  private volatile boolean needsTokens;

  public Guard(Users users) {
    this.users = users;
    needsTokens = users.exist();
  }

  public boolean needsTokens() {
    if (!needsTokens && users.exist()) {
      needsTokens = true;
    }
    return needsTokens;
  }

  /** For the routes that need no token. */
  void admit(Context request) {
    if (!needsTokens()) {
      requireLocal(request);
    }
  }

  long ownerOf(Context request) {
    String authorization = request.header("Authorization");
    if (!needsTokens() && authorization == null) {
      requireLocal(request);
      return Users.NOBODY;
    }
    Matcher bearer = BEARER.matcher(Objects.requireNonNullElse(authorization, ""));
    if (!bearer.matches()) {
      throw new Refusal(
          Refusal.Reason.NO_TOKEN,
          "this needs a token, as `Authorization: Bearer TOKEN`; `hems serve --add-user NAME` makes one");
    }
    return users
        .holderOf(bearer.group(1))
        .orElseThrow(
            () -> new Refusal(Refusal.Reason.NO_TOKEN, "this token is not that of any user"));
  }

  private static void requireLocal(Context request) {
    String host = Objects.requireNonNullElse(request.header("Host"), "");
    if (!LOOPBACK.matcher(host).matches()
        || OF_A_PROXY.stream().anyMatch(name -> request.header(name) != null)) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          "a service without users answers only as localhost, and not through a proxy; add one with `hems serve --add-user NAME`");
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN, "the page of another site may not use this service");
    }
  }
}
