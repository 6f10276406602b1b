package hems.input.data.cell;

import java.util.Locale;

/** A position in a cell's text, with the small steps that reading a time is made of. */
final class Cursor {
  private static final int MOST_DIGITS = 9;

  private final String text;
  private int position;

  Cursor(String text) {
    this.text = text;
  }

  int position() {
    return position;
  }

  void moveTo(int newPosition) {
    position = newPosition;
  }

  boolean atEnd() {
    return position >= text.length();
  }

  char peek() {
    return atEnd() ? '\0' : text.charAt(position);
  }

  /** Steps over one character if it is among these. */
  boolean take(String anyOf) {
    boolean found = !atEnd() && anyOf.indexOf(peek()) >= 0;
    position += found ? 1 : 0;
    return found;
  }

  /** Steps over all such characters, and tells whether there were any. */
  boolean skip(String anyOf) {
    int from = position;
    while (!atEnd() && anyOf.indexOf(peek()) >= 0) {
      position++;
    }
    return position > from;
  }

  int digitsAhead() {
    int end = position;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end - position;
  }

  /** The number in the next digits, or -1 if there are none. */
  int number() {
    return number(MOST_DIGITS);
  }

  int number(int mostDigits) {
    int digits = Math.min(mostDigits, digitsAhead());
    int value = digits == 0 ? -1 : 0;
    for (int i = 0; i < digits; i++) {
      value = value * 10 + text.charAt(position++) - '0';
    }
    return value;
  }

  /** The next letters in lower case; empty if there are none. */
  String word() {
    int from = position;
    while (Character.isLetter(peek())) {
      position++;
    }
    return from == position ? "" : text.substring(from, position).toLowerCase(Locale.ROOT);
  }

  /** Steps over spaces and a word if the word is in the vocabulary. */
  boolean takeWord(Vocabulary words) {
    if (atEnd()) {
      return false;
    }
    int from = position;
    skip(" ");
    String word = word();
    boolean found = !word.isEmpty() && words.entries().contains(word);
    position = found ? position : from;
    return found;
  }
}
