/** The keys of the devices on the heat circuit. */
package hems.input.device.circuit;
