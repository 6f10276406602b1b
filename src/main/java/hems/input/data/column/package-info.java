/** Chooses the table, rows and column that a query means, and their unit. */
package hems.input.data.column;
