package hems.input;

import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Rate;
import hems.input.keys.Section;
import hems.scenario.Device;
import hems.scenario.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the household asks of several devices together. */
final class HouseholdKeys {
  private static final Key<Map<String, List<String>>> ONE_AT_A_TIME =
      Key.optional(
          "one_at_a_time",
          Kinds.TEXT
              .list()
              .where(names -> Set.copyOf(names).size() > 1, "two or more devices")
              .named(),
          "groups of devices of which only one may take power at a time");
  private static final Key<Rate> DISCOMFORT_PRICE =
      Key.withDefault(
          "discomfort_price",
          Rate.ofMoney("0.05", Optional.of("point"), "point"),
          "0",
          "each point of the discomfort index steers the plan by this much, but is not billed");

  static final List<Key<?>> KEYS = List.of(ONE_AT_A_TIME, DISCOMFORT_PRICE);

  private HouseholdKeys() {}

  static List<Link> read(Section root, Map<String, Device> devices) {
    List<Link> links = new ArrayList<>();
    root.find(ONE_AT_A_TIME)
        .orElse(Map.of())
        .forEach(
            (name, members) -> {
              members.forEach(
                  member -> InverterKeys.device(member, devices, root.at(ONE_AT_A_TIME)));
              links.add(new Link.OneAtATime(name, members.stream().distinct().toList()));
            });
    double price = root.get(DISCOMFORT_PRICE).amount();
    if (price > 0) {
      links.add(new Link.DiscomfortPrice(price));
    }
    return links;
  }
}
