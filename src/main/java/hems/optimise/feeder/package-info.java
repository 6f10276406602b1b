/**
 * Plans the homes of a street within their feeder's limit. A price on the feeder separates them
 * (Dantzig and Wolfe, 1960), so that each is solved by itself.
 */
package hems.optimise.feeder;
