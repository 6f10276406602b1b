package hems.input.series;

import hems.input.reading.NamedSeries;
import java.util.function.IntToDoubleFunction;

/**
 * Part or all of a series, as the mean in each slot.
 *
 * @param understood what it was taken to be, in a few words
 * @param spread see {@link NamedSeries#spreadOverHorizon}
 */
record Resampled(IntToDoubleFunction slots, String understood, boolean spread) {}
