/** Where a value was written, and messages that point there. */
package hems.scenario.origin;
