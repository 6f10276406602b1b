/** Turns a scenario into a MILP, one formulation a device, and its answer into a plan. */
package hems.optimise;
