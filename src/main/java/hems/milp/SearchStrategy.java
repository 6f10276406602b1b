package hems.milp;

/**
 * How a model is searched.
 *
 * @param builtIn false leaves out the built-in search and its cuts, so that the back end does all
 * @param patient whether to go on to the deadline when neither solution nor bound is gaining
 */
public record SearchStrategy(Backend backend, boolean builtIn, boolean patient) {
  public static final SearchStrategy THOROUGH = new SearchStrategy(Backend.SCIP, true, true);
}
