package hems.input.data.cell;

/** What stands before the fraction of a number. */
public enum DecimalMark {
  POINT,
  COMMA
}
