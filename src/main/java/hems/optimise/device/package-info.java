/** The variables and rows of each device, and of the links between devices. */
package hems.optimise.device;
