/** The two-stage stochastic program: one plan for many drawn days. */
package hems.optimise.stochastic;
