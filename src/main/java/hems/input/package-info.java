/** Scenario files to {@link hems.scenario.Scenario}, with errors that point at the line. */
package hems.input;
