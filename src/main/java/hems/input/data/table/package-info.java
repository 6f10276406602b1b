/** Finds the table among a file's rows, and holds it as typed columns. */
package hems.input.data.table;
