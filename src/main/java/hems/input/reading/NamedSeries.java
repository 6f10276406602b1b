package hems.input.reading;

import hems.scenario.time.Series;

/**
 * A series as it was read and resampled.
 *
 * @param path its dotted key
 * @param understood what it was taken to be, in a few words
 * @param spreadOverHorizon it holds a list without times, which stretches with the horizon
 */
public record NamedSeries(
    String path, String unit, Series values, String understood, boolean spreadOverHorizon) {}
