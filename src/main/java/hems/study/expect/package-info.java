/** Holds a summary against a table of expected values. */
package hems.study.expect;
