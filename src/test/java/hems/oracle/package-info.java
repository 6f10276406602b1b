/** Slow and obvious ways to find the best plan, which the optimiser is measured against. */
package hems.oracle;
