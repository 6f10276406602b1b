/** What is uncertain in a scenario, and the drawing of days that it may turn into. */
package hems.scenario.random;
