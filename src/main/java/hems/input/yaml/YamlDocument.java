package hems.input.yaml;

import hems.scenario.origin.Diagnostic;
import java.util.List;
import org.yaml.snakeyaml.error.YAMLException;

/**
 * One parsed text.
 *
 * @param values how many nodes it holds, with each alias counted as all that it stands for
 * @param problems faults that did not stop the parsing, such as a repeated key
 */
public record YamlDocument(Node root, int values, List<Diagnostic> problems) {
  public YamlDocument {
    problems = List.copyOf(problems);
  }

  /** Parses YAML or JSON, or throws an {@link InputException} that says why it is neither. */
  public static YamlDocument parse(String text, Place place) {
    try {
      return new TreeBuilder(Syntax.tidy(text, place), place).document();
    } catch (YAMLException e) {
      throw Syntax.explain(e, place);
    }
  }
}
