package hems.input.data.cell;

import hems.input.unit.Money;
import hems.input.unit.Units;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell spells it.
 *
 * @param mark the decimal mark, if the cell shows which one the file uses
 * @param doubtful as in {@code 1,234}: the mark was taken as decimal, but may group thousands
 * @param unit a unit or currency sign in the cell, or empty
 */
public record Numeral(double value, @Nullable DecimalMark mark, boolean doubtful, String unit) {
  private static final int LONGEST = 60;
  private static final int EXACT_DIGITS = 15;

  public static @Nullable Numeral parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || cell.indexOf(':') >= 0) {
      return null;
    }
    if (cell.startsWith("(") && cell.endsWith(")")) {
      return parse("-" + cell.substring(1, cell.length() - 1));
    }
    int from = 0;
    boolean negative = false;
    String sign = "";
    for (; from < cell.length() && !isDigit(cell, from) && !isMark(cell, from); from++) {
      char c = cell.charAt(from);
      if (isMinus(c) && !negative) {
        negative = true;
      } else if (Character.getType(c) == Character.CURRENCY_SYMBOL) {
        sign = String.valueOf(c);
      } else if (c != '+' && c != ' ') {
        return null;
      }
    }
    int to = endOfDigits(cell, from);
    int end = endOfExponent(cell, to);
    String unit = cell.substring(end).strip();
    if (unit.equals("-") && !negative) {
      negative = true;
      unit = "";
    }
    unit = sign + unit;
    if (to == from || !(unit.isEmpty() || isUnit(unit))) {
      return null;
    }
    return read(cell.substring(from, to), cell.substring(to, end), negative, unit);
  }

  private static @Nullable Numeral read(
      String digits, String exponent, boolean negative, String unit) {
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    boolean repeated = last >= 0 && digits.indexOf(digits.charAt(last)) < last;
    int point = last < 0 || repeated ? digits.length() : last;
    if (!isGroupedInThrees(digits, point)) {
      return null;
    }
    double size = magnitude(digits, point, exponent);
    if (!Double.isFinite(size)) {
      return null;
    }
    DecimalMark mark = null;
    if (last >= 0) {
      mark = (digits.charAt(last) == '.') != repeated ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    boolean doubtful =
        point >= 1
            && point <= 3
            && digits.length() == point + 4
            && digits.charAt(0) != '0'
            && exponent.isEmpty();
    return new Numeral(negative ? 0 - size : size, mark, doubtful, unit);
  }

  private static boolean isGroupedInThrees(String digits, int point) {
    boolean grouped = false;
    for (int i = 0; i < digits.length(); i++) {
      boolean place = i < point && (point - i) % 4 == 0;
      if (i != point && !isDigit(digits, i)) {
        if (!place || i == 0 || (!grouped && i > 3)) {
          return false;
        }
        grouped = true;
      } else if (grouped && place) {
        return false;
      }
    }
    return true;
  }

  private static double magnitude(String digits, int point, String exponent) {
    if (digits.length() <= EXACT_DIGITS && exponent.isEmpty()) {
      // Both are exact as doubles, so their quotient is correctly rounded.
      long whole = 0;
      long divisor = 1;
      for (int i = 0; i < digits.length(); i++) {
        if (isDigit(digits, i)) {
          whole = whole * 10 + digits.charAt(i) - '0';
          divisor *= i > point ? 10 : 1;
        }
      }
      return (double) whole / (double) divisor;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      if (i == point || isDigit(digits, i)) {
        plain.append(i == point ? '.' : digits.charAt(i));
      }
    }
    return Double.parseDouble(plain.append(exponent).toString());
  }

  private static int endOfDigits(String cell, int from) {
    int to = from;
    while (isDigit(cell, to) || (isDigit(cell, to + 1) && ".,'’ ".indexOf(cell.charAt(to)) >= 0)) {
      to++;
    }
    return to;
  }

  private static int endOfExponent(String cell, int from) {
    if (!cell.regionMatches(true, from, "e", 0, 1)) {
      return from;
    }
    int to = from + (cell.startsWith("-", from + 1) || cell.startsWith("+", from + 1) ? 2 : 1);
    if (!isDigit(cell, to)) {
      return from;
    }
    while (isDigit(cell, to)) {
      to++;
    }
    return to;
  }

  private static boolean isUnit(String text) {
    return !text.startsWith("-")
        && !isDigit(text, 0)
        && !isDigit(text, 1)
        && (Units.parse(text).isPresent() || Money.parse(text).isPresent());
  }

  private static boolean isMinus(char c) {
    return c == '-' || c == '−' || c == '–';
  }

  private static boolean isMark(String text, int at) {
    return text.charAt(at) == '.' || text.charAt(at) == ',';
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
