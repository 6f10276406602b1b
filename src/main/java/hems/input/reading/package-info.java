/** What reading a scenario yields. */
package hems.input.reading;
