package hems.input.data.column;

import hems.input.data.cell.Names;
import hems.input.data.cell.Vocabulary;
import hems.input.data.query.Plane;
import hems.input.data.query.Role;
import hems.input.unit.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the words in a header or a label say about a series, in the languages of common exports. */
public final class Meanings {
  private static final String TAKEN =
      "import* buy* purchas* offtake afname bezug netzbezug prelevement soutirage";
  private static final String GIVEN =
      "export* sell* sale feedin inject* einspeis* teruglever* outgoing returned eingespeist";
  private static final String USED =
      "consum* consom* load usage demand verbrauch* verbruik* forbrug forbruk";
  private static final String MADE =
      "produc* produks* generat* pv solar yield erzeug* ertrag opwek* photovolta*";

  private static final Vocabulary PRICE =
      Vocabulary.of("price* preis* prix prijs pris precio prezzo tarif* rate fiyat* lmp spot*");
  private static final Vocabulary NOT_AIR =
      Vocabulary.of("cell tcell module dew* apparent soil feels gust* direction");
  private static final Vocabulary PANEL =
      Vocabulary.of("gi poa gti* tilted inclined planeofarray* globaltilted*");
  private static final Vocabulary HORIZONTAL =
      Vocabulary.of("gh ghi horizontal shortwave globalstrahlung allskysfcswdwn fglberg gs10");
  private static final Vocabulary PANEL_COMPONENT = Vocabulary.of("gbi gdi gri");
  private static final Vocabulary COMPONENT =
      Vocabulary.of(
          "gbn gdh irh dni dhi ebh beam direct diffus* reflected infrared"
              + " terrestrial extraterrestrial clearsky clrsky fdlberg ds10");
  private static final Vocabulary IRRADIANCE_SYMBOLS = Vocabulary.of("ghi gti* dni dhi poa");

  private static final Vocabulary IDENTIFIER =
      Vocabulary.of("id serial code postcode zip mprn mpan nmi ean prm ptid");

  private static final Vocabulary HOLDER = Vocabulary.of("customer account meternumber");

  private Meanings() {}

  /** Whether the name is of a number that tells meters, customers or places apart. */
  public static boolean isIdentifier(String name) {
    return (IDENTIFIER.occursIn(name) || HOLDER.covers(name))
        && HeaderUnit.find(name).isEmpty()
        && !suggests(name, Dimension.POWER)
        && !suggests(name, Dimension.PRICE);
  }

  /** Whether the name speaks of this role and not also of its opposite. */
  static boolean suits(String name, Role role) {
    return own(role).occursIn(name) && !opposite(role).occursIn(name);
  }

  static boolean contradicts(String name, Role role) {
    return opposite(role).occursIn(name) && !own(role).occursIn(name);
  }

  /** Whether the names differ only in a word for a tariff, a phase or a string of panels. */
  static boolean areParts(String one, String other) {
    List<String> words = Names.words(one);
    List<String> others = Names.words(other);
    if (words.size() != others.size()) {
      return false;
    }
    int[] differing =
        IntStream.range(0, words.size()).filter(i -> !words.get(i).equals(others.get(i))).toArray();
    return differing.length == 1 && isPart(words, differing[0]) && isPart(others, differing[0]);
  }

  private static boolean isPart(List<String> words, int index) {
    String marked = (index > 0 ? words.get(index - 1) : "") + " " + words.get(index);
    return marked.matches(
        ".* ((t|l|tarif+|phase|p?pv|string|mppt)\\d|ht|nt|day|night|high|low|peak|offpeak)|(tarif+|tarief|phase|pv|string) [\\dabc]");
  }

  /** Whether the name is of a price that a market sets anew for each hour. */
  public static boolean isSpotPrice(String name) {
    return Vocabulary.of("spot* ahead dayahead* lmp rrp agile wholesale market* epex")
        .occursIn(name);
  }

  /** Whether the name speaks of this dimension. */
  static boolean suggests(String name, Dimension dimension) {
    Vocabulary words =
        switch (dimension) {
          case PRICE -> PRICE;
          case POWER ->
              Vocabulary.of(
                  "power leistung puissance vermogen energy energie " + USED + " " + MADE);
          case IRRADIANCE -> Vocabulary.of("irrad* radiation ghi gti poa");
          case TEMPERATURE -> Vocabulary.of("temp*");
          case SPEED -> Vocabulary.of("wind*");
          case CARBON -> Vocabulary.of("carbon co2* intensity");
          default -> Vocabulary.of("");
        };
    return words.occursIn(name);
  }

  /** Whether the name is of a temperature or a wind that is not that of the outdoor air. */
  static boolean isSideMeasure(String name) {
    return NOT_AIR.occursIn(name);
  }

  /** Whether the name is a symbol that the solar field always gives in W/m². */
  static boolean isIrradianceSymbol(String name) {
    return IRRADIANCE_SYMBOLS.covers(name);
  }

  public static Optional<Plane> plane(String name) {
    if (PANEL_COMPONENT.fits(name)) {
      return Optional.of(Plane.PANEL_COMPONENT);
    }
    if (COMPONENT.fits(name)) {
      return Optional.of(Plane.COMPONENT);
    }
    if (PANEL.fits(name)) {
      return Optional.of(Plane.PANEL);
    }
    return HORIZONTAL.fits(name) ? Optional.of(Plane.HORIZONTAL) : Optional.empty();
  }

  private static Vocabulary own(Role role) {
    return Vocabulary.of(
        switch (role) {
          case BUY -> TAKEN;
          case SELL -> GIVEN;
          case LOAD -> USED;
          case GENERATION -> MADE;
          case OTHER -> "";
        });
  }

  private static Vocabulary opposite(Role role) {
    return Vocabulary.of(
        switch (role) {
          case BUY -> GIVEN;
          case SELL -> TAKEN;
          case LOAD -> GIVEN + " " + MADE;
          case GENERATION -> TAKEN + " " + USED;
          case OTHER -> "";
        });
  }
}
