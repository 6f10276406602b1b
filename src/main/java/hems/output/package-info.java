/** Results as CSV, JSON, XML and terminal text, and the folders that hold them. */
package hems.output;
