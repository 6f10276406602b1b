/** The keys of rooms, tanks and fridges. */
package hems.input.device.thermal;
