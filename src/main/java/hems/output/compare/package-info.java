/** A comparison as a table, text, JSON and a page for a customer. */
package hems.output.compare;
