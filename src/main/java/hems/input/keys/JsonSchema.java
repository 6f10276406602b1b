package hems.input.keys;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Supplier;

/**
 * Writes a form as a JSON Schema of draft 7, which editors know best. Any key may come from a
 * house, so keys are required only inside lists, which replace whole; and any key may be null.
 */
public final class JsonSchema {
  private final ObjectNode definitions = object();

  private JsonSchema() {}

  public static String of(Form top, String title) {
    JsonSchema schema = new JsonSchema();
    ObjectNode root =
        object().put("$schema", "http://json-schema.org/draft-07/schema#").put("title", title);
    root.setAll(schema.form(top, false));
    root.set("definitions", schema.definitions);
    return root.toPrettyString().replace(System.lineSeparator(), "\n") + "\n";
  }

  private ObjectNode describe(Shape shape, boolean inList) {
    if (shape instanceof Form form) {
      return reference(form, () -> form(form, inList));
    }
    if (shape instanceof Shape.Single single) {
      return single(single);
    }
    if (shape instanceof Shape.Choice choice) {
      return choice(choice.words());
    }
    if (shape instanceof Shape.Whole whole) {
      return anyOf(ofType("string"), describe(whole.form(), inList));
    }
    if (shape instanceof Shape.ListOf list) {
      ObjectNode item = describe(list.item(), true);
      ObjectNode alone =
          list.mergesAlone() && list.item() instanceof Form form ? form(form, inList) : item;
      return anyOf(ofType("array").set("items", item), alone);
    }
    if (shape instanceof Shape.Named named) {
      return ofType("object").set("additionalProperties", orNull(describe(named.item(), inList)));
    }
    if (shape instanceof Shape.Typed typed) {
      return reference(typed, () -> typed(typed));
    }
    return shape instanceof Shape.Varying series
        ? reference(series, () -> series(series))
        : object();
  }

  private ObjectNode reference(Shape shape, Supplier<ObjectNode> definition) {
    String name = shape.label().replace(' ', '-');
    if (!definitions.has(name)) {
      definitions.set(name, definition.get());
    }
    return object().put("$ref", "#/definitions/" + name);
  }

  private ObjectNode form(Form form, boolean inList) {
    ObjectNode schema = ofType("object").put("additionalProperties", false);
    ObjectNode properties = schema.putObject("properties");
    for (Key<?> key : form.keys()) {
      ObjectNode property = orNull(describe(key.kind().shape(), inList));
      properties.set(key.name(), property.put("description", key.description()));
      if (key.need() == Key.Need.DEFAULT) {
        property.put("default", key.fallback());
      }
      if (key.need() == Key.Need.REQUIRED && inList) {
        schema.withArrayProperty("required").add(key.name());
      }
    }
    return schema;
  }

  private static ObjectNode single(Shape.Single single) {
    ObjectNode text = ofType("string");
    if (!single.example().isEmpty()) {
      text.putArray("examples").add(single.example());
    }
    return switch (single.bare()) {
      case NONE -> text;
      case ZERO -> anyOf(text, object().put("const", 0));
      case SHARE -> anyOf(text, ofType("number").put("maximum", 1));
      case ANY -> anyOf(text, ofType("number"));
    };
  }

  private static ObjectNode choice(List<String> words) {
    ObjectNode schema = object();
    words.forEach(schema.putArray("enum")::add);
    return words.contains("true") ? anyOf(ofType("boolean"), schema) : schema;
  }

  /** The keys of the type that is named; those of any one type, if a house names it. */
  private ObjectNode typed(Shape.Typed typed) {
    ObjectNode schema = ofType("object");
    schema
        .putObject("properties")
        .set(typed.key(), choice(typed.forms().stream().map(Form::label).toList()));
    ArrayNode cases = schema.putArray("allOf");
    ObjectNode untyped = cases.addObject().set("if", object().set("not", requiring(typed.key())));
    for (Form form : typed.forms()) {
      ObjectNode isType = requiring(typed.key());
      isType.putObject("properties").putObject(typed.key()).put("const", form.label());
      cases.addObject().<ObjectNode>set("if", isType).set("then", describe(form, false));
      untyped.withObjectProperty("then").withArrayProperty("anyOf").add(describe(form, false));
    }
    return schema;
  }

  private ObjectNode series(Shape.Varying series) {
    ObjectNode value = single(series.item());
    ObjectNode list = ofType("array").put("minItems", 1).set("items", value);
    ObjectNode timeRanges = ofType("object").put("minProperties", 1);
    timeRanges.putObject("propertyNames").set("not", choice(series.sources()));
    return anyOf(value, list, describe(series.keys(), false), timeRanges);
  }

  private static ObjectNode requiring(String key) {
    ObjectNode schema = object();
    schema.putArray("required").add(key);
    return schema;
  }

  private static ObjectNode orNull(ObjectNode schema) {
    return anyOf(schema, ofType("null"));
  }

  private static ObjectNode anyOf(ObjectNode... choices) {
    ObjectNode schema = object();
    schema.putArray("anyOf").addAll(List.of(choices));
    return schema;
  }

  private static ObjectNode ofType(String type) {
    return object().put("type", type);
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
