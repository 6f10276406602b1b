package hems.plan;

import hems.scenario.Appliance;
import hems.scenario.time.Interval;

/**
 * The best time for a use that people decide on.
 *
 * @param saving expected, against the usual time; negative if that risks the import limit more
 */
public record UseAdvice(String device, Appliance.Use usual, Interval best, double saving) {}
