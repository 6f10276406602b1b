/** What a command tells its caller: the standard streams, progress and the exit code. */
package hems.cli.console;
