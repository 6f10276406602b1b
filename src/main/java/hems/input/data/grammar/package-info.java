/** Reads the formats that have a grammar of their own into tables, with one class for each. */
package hems.input.data.grammar;
