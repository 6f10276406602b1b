package hems.input.data.cell;

import java.util.List;

/** Words that mean one thing in a header. One that ends in {@code *} stands for all it begins. */
public record Vocabulary(List<String> entries) {
  /** Takes words in lower case and without accents, with spaces between them. */
  public static Vocabulary of(String words) {
    return new Vocabulary(List.of(words.split(" ", -1)));
  }

  /** Whether one of the name's words is in the vocabulary. */
  public boolean occursIn(String name) {
    return Names.words(name).stream().anyMatch(this::has);
  }

  /** Whether the whole name, or one of its words, is in the vocabulary. */
  public boolean fits(String name) {
    return covers(name) || occursIn(name);
  }

  /** Whether the whole name is in the vocabulary. */
  public boolean covers(String name) {
    return has(Names.key(name));
  }

  private boolean has(String word) {
    for (String entry : entries) {
      if (entry.endsWith("*")
          ? word.regionMatches(0, entry, 0, entry.length() - 1)
          : word.equals(entry)) {
        return true;
      }
    }
    return false;
  }
}
