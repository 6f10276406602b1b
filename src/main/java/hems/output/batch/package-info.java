/** A batch's results as text, JSON, JUnit XML and an index page. */
package hems.output.batch;
