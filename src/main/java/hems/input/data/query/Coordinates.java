package hems.input.data.query;

/** Where a file's data was taken, in degrees north and east. */
public record Coordinates(double latitude, double longitude) {}
