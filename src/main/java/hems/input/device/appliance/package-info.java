/** The keys of loads, appliances, flexible loads and lighting. */
package hems.input.device.appliance;
