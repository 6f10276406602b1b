/** Puts the parts of the service together. No other command loads them. */
package hems.serve;
