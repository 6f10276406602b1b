/** The LP solver and the MILP back ends of OR-Tools; nothing else imports that library. */
package hems.milp.ortools;
