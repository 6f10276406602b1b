package hems.input.series;

import java.util.function.IntToDoubleFunction;

/**
 * Part or all of a series, as the mean in each slot.
 *
 * @param understood what it was taken to be, in a few words
 */
record Resampled(IntToDoubleFunction slots, String understood) {}
