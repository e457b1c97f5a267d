package graft.api;

import graft.internal.interpreter.source.AtomicFile;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The whole answer of a call, in the forms that the command line writes. Immutable. */
public final class Report {
  /** The forms. Asking for one that a report lacks is an {@link IllegalArgumentException}. */
  public enum Form {
    /** For people; the wording may change. That of {@code run} lacks the result graph. */
    TEXT,
    /** One document, as with {@code --json}. */
    JSON,
    /** One page with pictures: for run, explore, eval, check and prove. */
    HTML,
    /** For {@code check}. */
    JUNIT_XML,
    /** For {@code prove}. */
    LATEX
  }

  /** Writes one of the forms, or returns false. */
  interface Content {
    boolean write(Form form, boolean brief, PrintStream out) throws IOException;
  }

  final RunResult.@Nullable Failure failure;
  private final Content content;
  private final @Nullable String stopReason;
  private final boolean brief;

  Report(@Nullable String stopReason, Content content) {
    this(content, stopReason, null, false);
  }

  private Report(
      Content content,
      @Nullable String stopReason,
      RunResult.@Nullable Failure failure,
      boolean brief) {
    this.content = content;
    this.stopReason = stopReason;
    this.failure = failure;
    this.brief = brief;
  }

  Report with(RunResult.@Nullable Failure cause) {
    return new Report(content, stopReason, cause, brief);
  }

  /** The first limit that kept the answer from being complete, or null. */
  public @Nullable String stopReason() {
    return stopReason;
  }

  /** Without the result graphs of {@code explore}, and the summary of a run that succeeds. */
  public Report brief() {
    return new Report(content, stopReason, failure, true);
  }

  /** The report in one form. */
  public String as(Form form) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(form, bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** Writes a file, which is replaced only once the new one is complete. */
  public void write(Form form, Path file) {
    Job.perform(
        Options.defaults(),
        job -> {
          AtomicFile.write(file, out -> print(form, out));
          return file;
        });
  }

  /** Writes UTF-8, and leaves the stream open. Its failure is an {@link UncheckedIOException}. */
  public void write(Form form, OutputStream out) {
    Job.perform(
        Options.defaults(),
        job -> {
          try {
            print(form, out);
            return out;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private void print(Form form, OutputStream out) throws IOException {
    PrintStream text =
        new PrintStream(new BufferedOutputStream(out), false, StandardCharsets.UTF_8);
    if (!content.write(form, brief, text)) {
      throw new IllegalArgumentException("this report has no form " + form);
    }
    if (text.checkError()) {
      throw new IOException("the report could not be written in full");
    }
  }

  /** The {@link Form#TEXT text}. */
  @Override
  public String toString() {
    return as(Form.TEXT);
  }
}
