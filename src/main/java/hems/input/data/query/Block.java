package hems.input.data.query;

/** Which rows count where a file gives the same times more than once. */
public sealed interface Block {
  /** Every block is read, and this one counts for the times that several have. */
  enum Winner implements Block {
    FIRST,
    LAST
  }

  /** Only this block is read, counted from 1. */
  record Numbered(int number) implements Block {}
}
