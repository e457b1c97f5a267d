package graft.api;

import graft.internal.interpreter.report.Answer;
import graft.internal.interpreter.report.Json;
import graft.internal.interpreter.source.AtomicFile;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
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

  /** Writes a form that only some answers have. */
  interface Content {
    void write(PrintStream out) throws IOException;
  }

  final Answer answer;
  private final Map<Form, Content> furtherForms;
  private final boolean brief;

  /** A report in text and JSON. */
  Report(Answer answer) {
    this(answer, Map.of());
  }

  Report(Answer answer, Map<Form, Content> furtherForms) {
    this(answer, furtherForms, false);
  }

  private Report(Answer answer, Map<Form, Content> furtherForms, boolean brief) {
    this.answer = answer;
    this.furtherForms = furtherForms;
    this.brief = brief;
  }

  /** The first limit that kept the answer from being complete, or null. */
  public @Nullable String stopReason() {
    return answer.stopReason();
  }

  /** Without the result graphs of {@code explore}, and the summary of a run that succeeds. */
  public Report brief() {
    return new Report(answer, furtherForms, true);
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
    switch (form) {
      case TEXT -> answer.text(text, brief);
      case JSON -> Json.write(answer, brief, text);
      default -> {
        Content content = furtherForms.get(form);
        if (content == null) {
          throw new IllegalArgumentException("this report has no form " + form);
        }
        content.write(text);
      }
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
