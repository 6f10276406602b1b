/** What is asked of a data file, and what the user says about it. */
package hems.input.data.query;
