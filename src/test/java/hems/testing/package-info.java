/** Builders and generators of scenarios, for tests and the benchmark. */
package hems.testing;
