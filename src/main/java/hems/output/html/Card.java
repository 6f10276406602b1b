package hems.output.html;

import static hems.output.html.Html.text;

import java.util.List;

/**
 * A headline figure.
 *
 * @param meaning what the name stands for, in a few words
 * @param facts lesser figures
 */
public record Card(String name, String meaning, String figure, String unit, List<String> facts) {

  public static Html row(List<Card> cards) {
    return Html.each(cards, Card::html).styled("div", "cards");
  }

  private Html html() {
    return Html.of(
            text(name).in("h3"),
            text(meaning).styled("p", "aside"),
            Html.of(text(figure).in("strong"), text(" " + unit)).styled("p", "figure"),
            Html.list(facts))
        .in("div", "class", "card", "data-card", name);
  }
}
