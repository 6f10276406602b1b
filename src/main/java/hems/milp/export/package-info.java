/** A model as a file for other solvers. OR-Tools would round its numbers to six digits. */
package hems.milp.export;
