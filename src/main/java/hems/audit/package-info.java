/**
 * Checks a plan against its scenario in plain arithmetic, from the schedule's columns alone. It
 * shares no code with what made the plan.
 */
package hems.audit;
