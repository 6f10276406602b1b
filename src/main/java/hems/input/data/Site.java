package hems.input.data;

/** Where a file's data was taken, in degrees north and east. */
public record Site(double latitude, double longitude) {}
