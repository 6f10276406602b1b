/** Dynamic programs over piecewise linear costs, for a quantity that is carried through time. */
package hems.milp.chain;
