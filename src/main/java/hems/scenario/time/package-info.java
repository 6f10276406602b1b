/** The slots of a plan, stretches of them, and series with a value for each. */
package hems.scenario.time;
