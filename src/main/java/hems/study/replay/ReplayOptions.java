package hems.study.replay;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Optional;

/**
 * How a replay plans.
 *
 * @param interval between plans; a new request brings one as well
 * @param lookAhead how far a plan reaches, unless the next plan or a run needs more
 * @param notice how long before its window opens a run is requested
 * @param pricesAt when the next day's prices come out; empty if all are known from the start
 */
public record ReplayOptions(
    Duration interval,
    Duration lookAhead,
    Duration notice,
    Optional<LocalTime> pricesAt,
    Forecast forecast) {}
