/** Builds the model of a house and solves its goals in lexicographic order. */
package hems.optimise.search;
