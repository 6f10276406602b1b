/**
 * Dynamic programs on the value of stored energy: an adaptive battery's levels, and a store's end.
 */
package hems.optimise.adaptive;
