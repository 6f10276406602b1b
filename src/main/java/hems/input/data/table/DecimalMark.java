package hems.input.data.table;

/** What stands before the fraction of a number. */
public enum DecimalMark {
  POINT,
  COMMA
}
