/** The tolerances within which numbers count as equal. */
package hems.numeric;
