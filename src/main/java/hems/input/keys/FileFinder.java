package hems.input.keys;

import hems.input.yaml.Place;
import java.nio.file.Path;

/** Decides which file a path in a scenario means. No file is opened that did not come from here. */
public interface FileFinder {
  /** Any file of this computer. */
  FileFinder LOCAL =
      (place, written) ->
          written.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), written.substring(2))
              : place.folder().resolve(written);

  /**
   * The file that is named at a place, with forward slashes.
   *
   * @throws BadText if it is not to be had
   */
  Path find(Place place, String written);
}
