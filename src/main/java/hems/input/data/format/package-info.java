/** Tells a file's format and encoding, and reads its rows. */
package hems.input.data.format;
