package hems.input.data.format;

import java.nio.charset.Charset;
import java.util.Optional;

/** What the user says about how a text file is written; the rest is detected. */
public record Dialect(Optional<Charset> encoding, Optional<Separator> separator) {}
