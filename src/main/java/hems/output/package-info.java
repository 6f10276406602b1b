/** The results of check, validate and fit; each larger command has a package below. */
package hems.output;
