/**
 * Data files as people download them, turned into series. {@link hems.input.data.DataFiles} is the
 * way in; {@link hems.input.data.Units} is the one table of units.
 */
package hems.input.data;
