/** Writers of CSV, JSON and terminal text. */
package hems.output.format;
