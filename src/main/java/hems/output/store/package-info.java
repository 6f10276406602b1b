/** A batch's folder: its journal, its shards and their merging. */
package hems.output.store;
