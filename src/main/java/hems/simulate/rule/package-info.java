/** What each device does in the uncontrolled case. */
package hems.simulate.rule;
