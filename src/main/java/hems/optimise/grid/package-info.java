/** The connection and its tariff as rows, and the cuts on each balance. */
package hems.optimise.grid;
