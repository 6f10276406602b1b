/** Ways to run a house through a day as it turns out: by rule, or following a plan. */
package hems.simulate;
