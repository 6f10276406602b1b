package hems.cli;

/** A command whose options have been filled in. */
interface Action {
  Exit run(Console console);
}
