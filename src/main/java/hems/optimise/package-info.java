/** The way in to the optimiser: plans one case, or says why there is no plan. */
package hems.optimise;
