package hems.study.montecarlo;

import hems.optimise.search.SolveOptions;
import hems.simulate.Following;
import hems.study.Sampling;

/**
 * How plans are made and judged.
 *
 * @param sampling for the stochastic plan; its seed also gives the fresh days, by another stream
 * @param foresightDays so many of the first days are also planned with perfect foresight
 */
public record TrialOptions(
    int days,
    int foresightDays,
    Sampling sampling,
    Following.Response response,
    SolveOptions solve) {}
