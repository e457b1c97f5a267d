package graft.internal.interpreter.gp2;

import graft.internal.interpreter.frontend.Reporter;
import graft.internal.interpreter.frontend.Suggestions;
import graft.internal.interpreter.gp2.Tokens.Token;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.graph.Mark;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The slots of the nodes on one side of a rule, by id. */
final class NodeIds {
  /** The answer after an error. */
  static final int MISSING = -2;

  private final Reporter reporter;
  private final String side;
  private final Map<String, Integer> slots = new LinkedHashMap<>();

  NodeIds(Reporter reporter, List<Gp2Tree.Node> nodes, String side) {
    this.reporter = reporter;
    this.side = side;
    for (int i = 0; i < nodes.size(); i++) {
      Gp2Tree.Node node = nodes.get(i);
      if (slots.putIfAbsent(node.id().text(), Slot.node(i)) != null) {
        reporter.error(
            node.id().at(), "the " + side + " side already has a node " + node.id().quoted());
      }
      if (node.label().mark() == Mark.DASHED) {
        reporter.error(node.label().markAt(), "only an edge can be dashed");
      }
    }
  }

  int slot(Token id) {
    Integer slot = slots.get(id.text());
    if (slot == null) {
      String hint = id.text().length() > 2 ? Suggestions.hint(id.text(), slots.keySet()) : "";
      reporter.error(id.at(), "the " + side + " side has no node " + id.quoted() + hint);
      return MISSING;
    }
    return slot;
  }
}
