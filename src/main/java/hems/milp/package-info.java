/** A small mixed-integer linear model and its solution. The only place that imports OR-Tools. */
package hems.milp;
