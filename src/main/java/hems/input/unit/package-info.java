/** Units of measurement and of money, for scenario files and data files alike. */
package hems.input.unit;
