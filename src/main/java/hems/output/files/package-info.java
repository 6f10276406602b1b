/** The names of result files, and their replacement all at once. */
package hems.output.files;
