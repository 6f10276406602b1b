/** Finds which requests collide in an impossible case, and the least remedies. */
package hems.optimise.explain;
