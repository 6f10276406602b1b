/** On/off machines: their unit-commitment rows, and Lagrangian cuts for them. */
package hems.optimise.switching;
