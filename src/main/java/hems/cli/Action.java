package hems.cli;

/** A command whose options have been filled in. */
interface Action {
  Exit run(Console console);

  /** One that takes {@code --json}, and so ends with {@link Console#finish}. */
  interface WithJson extends Action {}
}
