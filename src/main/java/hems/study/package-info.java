/** Runs the three cases of a scenario, batches and sweeps of scenarios, and checks of results. */
package hems.study;
