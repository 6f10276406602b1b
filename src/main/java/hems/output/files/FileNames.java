package hems.output.files;

/** The result files that several kinds of output name. */
public final class FileNames {
  public static final String REPORT = "report.html";
  public static final String INDEX = "index.html";
  public static final String EXPECTATIONS = "hems-junit.xml";

  private FileNames() {}
}
