/** The keys of batteries and vehicles. */
package hems.input.device.storage;
