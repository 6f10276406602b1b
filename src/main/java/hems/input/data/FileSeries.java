package hems.input.data;

import hems.scenario.Series;

/** A file's column on a time grid, in the base unit of the dimension that was asked for. */
public record FileSeries(Series series, Reading reading) {}
