/**
 * The parts of a page that works offline: markup, tables and charts. Charts are described here as
 * data, and drawn by the scripts in the resource folder of the same name.
 */
package hems.output.html;
