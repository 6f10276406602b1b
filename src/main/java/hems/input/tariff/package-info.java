/** The keys of the grid connection: prices, limits and the other parts of the bill. */
package hems.input.tariff;
