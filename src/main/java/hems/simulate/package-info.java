/** A way to run a house through a day; the packages below hold the ways. */
package hems.simulate;
