/** The list of device types; the packages below declare their keys. */
package hems.input.device;
