/** What all formulations write into: periods, balances, goals and elastic slacks. */
package hems.optimise.model;
