/** Checks the plans of a street's homes against the feeder that they share. */
package hems.audit.feeder;
