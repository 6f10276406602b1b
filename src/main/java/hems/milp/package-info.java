/** A mixed-integer linear model: variables, rows, lazy disjunctions and cut families. */
package hems.milp;
