/** The keys of solar panels and wind turbines. */
package hems.input.device.generation;
