package graft.internal.semantics.program;

import graft.internal.semantics.condition.Constraint;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.rule.Rule;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a source file declares and imports, by name, with its imports first and then in order. */
public record Declarations(
    String file,
    Map<String, Declared<HostGraph>> graphs,
    Map<String, Declared<Rule>> rules,
    Map<String, Declared<Constraint>> constraints,
    Map<String, Declared<Program>> programs) {
  /** Commands that default to "each one in the file" leave out what is imported. */
  public record Declared<T>(T value, boolean imported, @Nullable Template template) {}

  /** What a front end keeps of a declaration, to specialise it for a use in a later text. */
  public interface Template {}
}
