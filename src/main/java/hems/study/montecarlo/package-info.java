/** Judges policies by Monte Carlo simulation on fresh days. */
package hems.study.montecarlo;
