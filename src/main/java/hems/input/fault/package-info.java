/** How input is refused, and the limits on its size. */
package hems.input.fault;
