/** The commands: options, wiring and exit codes. */
package hems.cli;
