/** Devices stepped through time, slot by slot. */
package hems.simulate;
