/** A replay's results as files, text, JSON and a report. */
package hems.output.replay;
