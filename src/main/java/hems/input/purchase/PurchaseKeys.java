package hems.input.purchase;

import hems.input.fault.BadText;
import hems.input.keys.Amount;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Measure;
import hems.input.keys.Rate;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.yaml.Node;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Link;
import hems.scenario.Link.Purchase;
import hems.scenario.Link.Purchase.Size;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The price of a device of any type. */
public final class PurchaseKeys {
  private static final String WHOLE = "device";
  private static final Pattern POINT_AS_THOUSANDS =
      Pattern.compile("\\D*[1-9]\\d{0,2}\\.\\d{3}(\\D.*)?");

  private static final Key<Rate> PRICE =
      Key.withDefault(
          "price",
          money("money, or money per kWh or kW", "450 EUR/kWh", WHOLE, "kWh", "kW", "kWp"),
          "0",
          "of the whole device, or for each kWh or kW of its size");
  private static final Key<Rate> FIXED =
      Key.withDefault(
          "fixed",
          money("money", "1500", WHOLE),
          "0",
          "paid as well whatever the size, as for fitting");
  private static final Key<Double> LIFE =
      Key.withDefault(
          "life",
          Kind.single("years", "15", Shape.Bare.ANY, PurchaseKeys::years),
          "15",
          "how long it lasts");
  private static final Key<Rate> UPKEEP =
      Key.withDefault(
          "upkeep", money("money per year", "50", "year"), "0", "for service and insurance");
  static final Key<Double> RATING =
      Key.optional(
          "rating",
          Measure.POWER.positive(),
          "for a device that is given by a `power` series: its size before that series' `scale`");

  public static final Key<Section> PURCHASE =
      Key.optional(
          "purchase",
          Form.of("purchase", PRICE, FIXED, LIFE, UPKEEP, RATING).kind(),
          "what it costs to buy and own, for `hems compare`");

  private PurchaseKeys() {}

  /** The purchases of the devices that were read from {@code written}. */
  public static List<Link> read(Value written, Collection<Device> devices) {
    List<Device> bought =
        devices.stream().filter(device -> isBought(written.under(device.name()).node())).toList();
    return written.context().all(bought, device -> read(written.under(device.name()), device));
  }

  static boolean isBought(Node device) {
    return device instanceof Node.Mapping keys
        && !(keys.get(PURCHASE.name()) instanceof Node.Empty);
  }

  private static Link read(Value written, Device device) {
    Section purchase = PURCHASE.kind().read(written.under(PURCHASE.name()));
    Sizes sizes = new Sizes(written, purchase.find(RATING));
    Rate price = purchase.get(PRICE);
    double cost = price.amount();
    Optional<Size> size = sizes.energy().or(sizes::power);
    if (cost > 0 && !price.per().equals(WHOLE)) {
      Value at = purchase.at(PRICE);
      Size priced =
          price.per().equals("kwh")
              ? sizes
                  .energy()
                  .orElseThrow(
                      () ->
                          at.error(
                              "this device has no `capacity`; give a price for the whole of it"))
              : sizes.power().orElseGet(() -> highestPower(device, sizes, at));
      cost *= priced.amount();
      size = size.or(() -> Optional.of(priced));
    }
    return new Purchase(
        device.name(),
        size.orElse(Size.NONE),
        cost + purchase.get(FIXED).amount(),
        purchase.get(LIFE),
        purchase.get(UPKEEP).amount());
  }

  private static Size highestPower(Device device, Sizes sizes, Value price) {
    if (!(device instanceof Generator generator)) {
      throw price.error(
          "this device has no single power; give a price for the whole of it, or a `rating`");
    }
    price.warn(
        "the size is taken to be the highest power in the period, which is usually less than the rating;"
            + " give the purchase a `rating`, such as 1 kW for a file that was made for 1 kWp");
    return new Size(generator.availableKw().max(), "kW", sizes.seriesKey());
  }

  /** Money for each of the first of {@code units}, unless it names another. */
  private static Kind<Rate> money(String label, String example, String... units) {
    Kind<Rate> rate = Rate.ofMoney(example, Optional.of(units[0]), units);
    return new Kind<>(
        new Shape.Single(label, example, Shape.Bare.ANY),
        value -> {
          String text = value.text(label + ", such as " + example);
          if (POINT_AS_THOUSANDS.matcher(text).matches()) {
            throw value.error(
                BadText.quote(text)
                    + " could be read in two ways; leave out the point if it marks thousands, or else give two decimals");
          }
          return rate.read(value);
        });
  }

  private static double years(String text) {
    String expected = "from 1 to 100 years, such as 15";
    Amount life = Amount.parse(text, expected);
    if (!life.unit().matches("(?i)|y|yrs?|years?|a") || life.number() < 1 || life.number() > 100) {
      throw BadText.expected(expected, text);
    }
    return life.number();
  }
}
