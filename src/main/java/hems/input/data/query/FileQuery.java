package hems.input.data.query;

import hems.input.unit.Dimension;
import hems.scenario.origin.Origin;
import java.nio.file.Path;

/**
 * A request for one column of a data file.
 *
 * @param origin where the scenario asks for it
 */
public record FileQuery(
    Path file, Origin origin, Dimension dimension, Role role, FileOptions options) {}
