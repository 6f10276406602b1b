package hems.input.keys;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 60;
  private static final int MOST_LISTED = 30;

  private Spelling() {}

  /** The nearest word if one is near, or else all of them. */
  public static String advice(String typed, Collection<String> words) {
    String all = words.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return nearest(typed, words)
        .map(word -> "did you mean `" + word + "`?")
        .orElse(words.isEmpty() ? "there are none" : "expected one of " + all);
  }

  public static Optional<String> nearest(String typed, Collection<String> words) {
    String plain = plain(typed);
    int allowed = Math.max(1, plain.length() / 3);
    return words.stream()
        .filter(word -> distance(plain, plain(word)) <= allowed)
        .min(Comparator.comparingInt(word -> distance(plain, plain(word))))
        .or(() -> onlyOneSharingAPart(plain, words));
  }

  /**
   * Finds {@code capacity} for {@code capacity_kwh}, and {@code initial_level} for {@code initial}.
   */
  private static Optional<String> onlyOneSharingAPart(String plain, Collection<String> words) {
    List<String> sharing =
        words.stream()
            .filter(word -> Math.min(plain.length(), word.length()) >= 4)
            .filter(word -> plain.contains(plain(word)) || plain(word).contains(plain))
            .toList();
    return sharing.size() == 1 ? Optional.of(sharing.get(0)) : Optional.empty();
  }

  private static String plain(String word) {
    String letters =
        word.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    return letters.substring(0, Math.min(LONGEST_WORD, letters.length()));
  }

  /** The fewest letters added, dropped, changed or swapped with a neighbour. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
