package hems.cli;

import picocli.CommandLine.Option;

/** The choice between text and JSON. */
final class JsonOption {
  static final String NAME = "--json";

  @Option(names = NAME, description = "Print one JSON document, and nothing else, as the result.")
  boolean wanted;
}
