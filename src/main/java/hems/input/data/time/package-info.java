/** Gives each row of a data file its time and its length. */
package hems.input.data.time;
