/**
 * The net under every guess: asks whether what was read can be true, and names the key that mends
 * it.
 */
package hems.input.data.check;
