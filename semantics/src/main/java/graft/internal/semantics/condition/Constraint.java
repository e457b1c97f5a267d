package graft.internal.semantics.condition;

import java.util.List;

/**
 * A named condition. The context of its body is just its parameters, which are distinct nodes, and
 * no set variable.
 */
public record Constraint(String name, List<String> parameters, Condition body, Location location) {
  public Context context() {
    return new Context(parameters.size(), 0);
  }
}
