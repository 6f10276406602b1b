package hems.input.data.column;

import hems.input.data.cell.Names;
import hems.input.unit.Dimension;
import hems.input.unit.Money;
import hems.input.unit.Unit;
import hems.input.unit.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the unit in a header: {@code Load (W)}, {@code load_kw}, {@code price_eur_mwh}. */
public final class HeaderUnit {
  /** Names after which a last c or f is a temperature's unit, as in outdoor_c. */
  private static final Pattern PLACES =
      Pattern.compile("(?i)(in|out)(door|side)|ambient|room|tank|fridge|freezer");

  private static final int MOST_WORDS = 3;
  private static final String BETWEEN_WORDS = " _,;:()[]{}";

  private HeaderUnit() {}

  /** The longest run of words that names a unit, and of those the last. */
  public static Optional<Unit> find(String header) {
    List<String> words = words(header);
    for (int length = Math.min(MOST_WORDS, words.size()); length > 0; length--) {
      for (int from = words.size() - length; from >= 0; from--) {
        List<String> run = words.subList(from, from + length);
        Optional<Unit> unit = unit(run);
        if (unit.isPresent() && isMeant(unit.get(), header, from + length == words.size())) {
          return unit;
        }
      }
    }
    return Optional.empty();
  }

  /** The unit that a cell gives its row: {@code kWh}, or {@code Active import (kW)}. */
  static Optional<Unit> inLabel(String label) {
    int bracket = label.lastIndexOf('(');
    boolean bracketed = bracket > 0 && label.endsWith(")");
    return Units.parse(bracketed ? label.substring(bracket + 1, label.length() - 1) : label);
  }

  /** The currency that a header names by itself: {@code SpotPriceEUR}, {@code Cost (p)}. */
  static Optional<Money> money(String header) {
    List<String> words = new ArrayList<>(words(header));
    words.addAll(Names.words(header));
    for (String word : words) {
      Optional<Money> money = Money.parse(word);
      boolean letter = word.length() == 1 && Character.isLetter(word.charAt(0));
      if (money.isPresent() && (!letter || header.contains("(" + word + ")"))) {
        return money;
      }
    }
    return Optional.empty();
  }

  private static Optional<Unit> unit(List<String> run) {
    Optional<Unit> spaced = Units.parse(String.join(" ", run));
    if (spaced.isPresent() || run.size() != 2) {
      return spaced;
    }
    return Units.parse(String.join("/", run));
  }

  /** A single letter is a unit only at the end of a name, and words for times never are. */
  private static boolean isMeant(Unit unit, String header, boolean last) {
    Dimension dimension = unit.dimension();
    if (dimension == Dimension.DURATION || dimension == Dimension.NUMBER) {
      return false;
    }
    String symbol = unit.symbol();
    if (symbol.length() > 1 || !Character.isLetter(symbol.charAt(0))) {
      return true;
    }
    boolean bracketed = header.contains("(" + symbol + ")") || header.contains("[" + symbol + "]");
    return bracketed
        || (last
            && (dimension == Dimension.POWER
                || Meanings.suggests(header, dimension)
                || (dimension == Dimension.TEMPERATURE && PLACES.matcher(header).find())));
  }

  /** Also splits {@code loadKW} and {@code priceEurPerMWh}, but not {@code kWh}. */
  private static List<String> words(String header) {
    List<String> words = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= header.length(); i++) {
      boolean between = i == header.length() || BETWEEN_WORDS.indexOf(header.charAt(i)) >= 0;
      if (between || isHump(header, from, i)) {
        if (i > from) {
          words.add(header.substring(from, i));
        }
        from = between ? i + 1 : i;
      }
    }
    return words;
  }

  private static boolean isHump(String header, int wordStart, int at) {
    return at - wordStart >= 3
        && Character.isUpperCase(header.charAt(at))
        && Character.isLowerCase(header.charAt(at - 1))
        && Character.isLetter(header.charAt(at - 2))
        && header.substring(wordStart, at).indexOf('/') < 0
        && !header.regionMatches(at - 1, "kW", 0, 2);
  }
}
