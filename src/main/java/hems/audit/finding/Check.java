package hems.audit.finding;

/** The rules of one device, or of one part of the house. It reports to its {@link Subject}. */
public interface Check {
  void run();
}
