package hems.audit;

import hems.plan.Violation;
import java.util.List;

/** The rules of one device, or of one part of the house. */
interface Check {
  List<Violation> violations();
}
