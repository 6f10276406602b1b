/** Keys and measures that several families of devices share. */
package hems.input.device.common;
