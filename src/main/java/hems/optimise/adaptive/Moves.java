package hems.optimise.adaptive;

/**
 * The changes of level at which a store's slot turns from one price to the next, in rising order.
 *
 * @param least by discharging all that it may, or by catching what would be cut off
 * @param low by covering the deficit; 0 in a surplus
 * @param high by storing the surplus; 0 in a deficit
 * @param most by charging all that it may, or by discharging to keep the import limit
 */
record Moves(double least, double low, double high, double most, boolean surplus) {}
