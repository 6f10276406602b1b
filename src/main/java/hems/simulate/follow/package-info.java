/** Follows a plan on a day that differs from its forecast. */
package hems.simulate.follow;
