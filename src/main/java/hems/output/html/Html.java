package hems.output.html;

import hems.output.format.Json;
import java.util.List;
import java.util.function.Function;

/** Markup. Text enters it only through this class, which escapes it. */
public final class Html {
  public static final Html NONE = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  public static Html text(String text) {
    return new Html(escaped(text));
  }

  public static Html of(Html... parts) {
    return each(List.of(parts), part -> part);
  }

  public static <T> Html each(List<T> items, Function<T, Html> toHtml) {
    StringBuilder all = new StringBuilder();
    for (T item : items) {
      all.append(toHtml.apply(item).markup);
    }
    return new Html(all.toString());
  }

  /** A bulleted list; nothing if there are no items. */
  public static Html list(List<String> items) {
    return items.isEmpty() ? NONE : each(items, item -> text(item).in("li")).in("ul");
  }

  /** A remark; nothing if it is empty. */
  public static Html note(String remark) {
    return remark.isEmpty() ? NONE : text(remark).styled("p", "note");
  }

  /** An object for the page's scripts. No {@code <} is left in it that could end its element. */
  static Html data(Json.Fields fields) {
    return new Html(Json.compact(fields).replace("<", "\\u003c"))
        .in("script", "type", "application/json");
  }

  /** This inside an element, whose attributes are given as a name and a value in turn. */
  public Html in(String tag, String... attributes) {
    StringBuilder element = new StringBuilder("<").append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      element.append(' ').append(attributes[i]);
      element.append("=\"").append(escaped(attributes[i + 1])).append('"');
    }
    element.append('>').append(markup).append("</").append(tag).append('>');
    return new Html(element.toString());
  }

  public Html styled(String tag, String classes) {
    return in(tag, "class", classes);
  }

  /** This as a section with a heading; nothing if this is empty. */
  public Html under(String heading) {
    return under(heading, "");
  }

  public Html under(String heading, String classes) {
    return markup.isEmpty() ? NONE : of(text(heading).in("h2"), this).styled("section", classes);
  }

  @Override
  public String toString() {
    return markup;
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
