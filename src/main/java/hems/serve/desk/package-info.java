/** Accepts plans and homes within the limits, and decides which plan is made next. */
package hems.serve.desk;
