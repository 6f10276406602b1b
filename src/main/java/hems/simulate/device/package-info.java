/** The physics of each device over one slot. */
package hems.simulate.device;
