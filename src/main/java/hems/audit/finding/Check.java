package hems.audit.finding;

import hems.plan.Violation;
import java.util.List;

/** The rules of one device, or of one part of the house. */
public interface Check {
  List<Violation> violations();
}
