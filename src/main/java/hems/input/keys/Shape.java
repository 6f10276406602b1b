package hems.input.keys;

import hems.input.yaml.Node;
import java.util.List;
import java.util.Optional;

/** What a value may look like, apart from what it means. */
public sealed interface Shape
    permits Form,
        Shape.Open,
        Shape.Whole,
        Shape.Single,
        Shape.Choice,
        Shape.ListOf,
        Shape.Named,
        Shape.Typed,
        Shape.Varying {
  /** A few words for the reference tables and for messages. */
  String label();

  /** Which numbers may stand without a unit. */
  enum Bare {
    NONE,
    ZERO,
    SHARE,
    ANY;

    public boolean needsUnit() {
      return this == NONE || this == ZERO;
    }
  }

  /** One value, of which {@code example} is a typical one, or empty for free text. */
  record Single(String label, String example, Bare bare) implements Shape {}

  /** Anything; the code that asks for it reads it. */
  record Open(String label) implements Shape {}

  /** One of a few words. */
  record Choice(List<String> words) implements Shape {
    @Override
    public String label() {
      return "`" + String.join("`, `", words) + "`";
    }
  }

  /** A mapping that replaces that of a house whole, or the value of its first key alone. */
  record Whole(Form form) implements Shape {
    @Override
    public String label() {
      return form.label();
    }
  }

  /**
   * A list, or one item by itself.
   *
   * @param mergesAlone whether one mapping by itself is merged with that of a house
   */
  record ListOf(Shape item, boolean mergesAlone) implements Shape {
    public ListOf(Shape item) {
      this(item, false);
    }

    @Override
    public String label() {
      return "list: " + item.label();
    }
  }

  /** A mapping from names of the user's choice. */
  record Named(Shape item) implements Shape {
    @Override
    public String label() {
      return "name → " + item.label();
    }
  }

  /** A mapping whose form depends on the word under {@code key}. */
  record Typed(String label, String key, List<Form> forms) implements Shape {
    public Optional<Form> formOf(Node.Mapping mapping) {
      Optional<String> type = mapping.text(key).map(Kinds::asWord);
      return forms.stream().filter(form -> type.equals(Optional.of(form.label()))).findFirst();
    }
  }

  /**
   * A series of {@code item}. As a mapping it has {@code keys}, and time ranges unless it has one
   * of the keys named in {@code sources}.
   */
  record Varying(Single item, Form keys, List<String> sources) implements Shape {
    @Override
    public String label() {
      return item.label() + " series";
    }
  }
}
