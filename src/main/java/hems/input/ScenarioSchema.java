package hems.input;

import hems.input.keys.JsonSchema;

/** The JSON Schema of scenario files, from the same declarations that the reader uses. */
public final class ScenarioSchema {
  private ScenarioSchema() {}

  public static String json() {
    return JsonSchema.of(ScenarioKeys.FORM, "A hems scenario or house");
  }
}
