package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.input.ScenarioSchema;
import hems.output.format.Content;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description = "Print the JSON Schema of scenario files, for completion in editors.",
    footer = "  hems schema > hems.schema.json")
final class SchemaCommand implements Action {
  @Override
  public Exit run(Console console) {
    console.print(Content.of(ScenarioSchema.json()));
    return Exit.DONE;
  }
}
