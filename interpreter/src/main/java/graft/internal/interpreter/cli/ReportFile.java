package graft.internal.interpreter.cli;

import graft.api.Report;

/** A flag that asks for the report in a file too. */
final class ReportFile {
  private final Flag path;
  private final Report.Form form;

  private ReportFile(Flag path, Report.Form form) {
    this.path = path;
    this.form = form;
  }

  static ReportFile page(Flags flags) {
    return new ReportFile(
        flags.text(52, "--report", "PATH.html", "Also write a self-contained page with pictures."),
        Report.Form.HTML);
  }

  static ReportFile junit(Flags flags) {
    return new ReportFile(
        flags.text(53, "--junit", "PATH.xml", "Also write JUnit XML, with a test for each triple."),
        Report.Form.JUNIT_XML);
  }

  boolean isWanted() {
    return path.isSet();
  }

  /** A forgotten value would make the flag take an input file, and replace it. */
  void validate() {
    if (path.isSet()) {
      String name = path.given();
      String extension = form == Report.Form.HTML ? ".html" : ".xml";
      boolean shortened = form == Report.Form.HTML && Usage.hasExtension(name, ".htm");
      if (!shortened && !Usage.hasExtension(name, extension)) {
        String wanted = " takes a file whose name ends in " + extension;
        throw Usage.error(path.names.get(0) + wanted + ", not '" + name + "'");
      }
      Usage.requireWritable(name);
    }
  }

  void write(Report report, Session session) {
    if (path.isSet()) {
      session.out().flush();
      report.write(form, Usage.path(path.given()));
      session.log("wrote " + path.given());
    }
  }
}
