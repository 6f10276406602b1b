/** Requests as soft constraints: which may give way, by how much, and in what order. */
package hems.optimise.elastic;
