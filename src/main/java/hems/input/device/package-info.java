/** The keys of each type of device, one type a file. {@code DeviceTypes} lists them. */
package hems.input.device;
