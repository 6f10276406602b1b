package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;

/** A command whose options have been filled in. */
interface Action {
  Exit run(Console console);

  /** One that takes {@code --json}, and so ends with {@link Console#finish}. */
  interface WithJson extends Action {}
}
