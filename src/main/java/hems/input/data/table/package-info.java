/**
 * Text, JSON, EPW and spreadsheet files as tables of typed cells. This package finds the layout of
 * a file; what its columns mean is decided above it.
 */
package hems.input.data.table;
