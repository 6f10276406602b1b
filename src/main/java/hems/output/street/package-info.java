/** A street's sum at its feeder, as files, text, JSON and a page. */
package hems.output.street;
