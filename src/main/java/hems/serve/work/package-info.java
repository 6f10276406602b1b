/** One plan of the service: what was sent, how it is solved, and what came of it. */
package hems.serve.work;
