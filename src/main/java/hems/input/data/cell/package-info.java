/** Reads the number, date or time that one cell spells. */
package hems.input.data.cell;
