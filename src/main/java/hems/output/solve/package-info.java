/** One scenario's results as files, text, JSON and a report. */
package hems.output.solve;
