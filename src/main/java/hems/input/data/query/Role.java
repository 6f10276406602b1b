package hems.input.data.query;

/** What a series is for, which rules out columns: an export price is never the price to buy at. */
public enum Role {
  BUY,
  SELL,
  LOAD,
  GENERATION,
  OTHER
}
