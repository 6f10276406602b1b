/** The entry point, and the commands: their wiring and exit codes. */
package hems.cli;
