package graft.internal.contracts.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.graph.Sort;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a graph from a model. Its true paths and degrees may differ from those of the model. */
record ModelReader(Context z3, Z3Encoding encoding, Model model) {
  private static final int MAX_ITEMS = 400;

  /** Null if the model is very large, or has a value that is no label. */
  @Nullable HostGraph graph() {
    List<Expr<?>> nodes = universe(Sort.NODE);
    List<Expr<?>> edges = universe(Sort.EDGE);
    if (nodes.size() + edges.size() > MAX_ITEMS) {
      return null;
    }
    HostGraph graph = new HostGraph();
    for (Expr<?> node : nodes) {
      long packed = packed(node, Sort.NODE);
      if (packed == PackedLabel.ABSENT) {
        return null;
      }
      graph.addNode(packed);
    }
    for (Expr<?> edge : edges) {
      long packed = packed(edge, Sort.EDGE);
      int source = nodes.indexOf(model.eval(encoding.end(edge, false), true));
      int target = nodes.indexOf(model.eval(encoding.end(edge, true), true));
      if (packed == PackedLabel.ABSENT || source < 0 || target < 0) {
        return null;
      }
      graph.addEdge(source, target, packed);
    }
    return graph;
  }

  boolean holds(BoolExpr test) {
    return model.eval(test, true).isTrue();
  }

  /** Null unless the value is an integer of 64 bits. */
  @Nullable Long number(Expr<?> term) {
    BigInteger value =
        model.eval(term, true) instanceof IntNum number ? number.getBigInteger() : null;
    return value != null && value.bitLength() < Long.SIZE ? value.longValue() : null;
  }

  private List<Expr<?>> universe(Sort sort) {
    if (!holds(encoding.inhabited(sort))) {
      return List.of();
    }
    return List.of(model.getSorts()).contains(encoding.sort(sort))
        ? List.<Expr<?>>of(model.getSortUniverse(encoding.sort(sort)))
        : List.of(model.eval(z3.mkFreshConst("any", encoding.sort(sort)), true));
  }

  private long packed(Expr<?> item, Sort sort) {
    AttributeEncoding attributes = encoding.attributes();
    Label label = attributes.read(item, this);
    if (label == null) {
      return PackedLabel.ABSENT;
    }
    Mark mark =
        Stream.of(Mark.values())
            .filter(one -> holds(attributes.has(item, new LabelSpec(null, one, null))))
            .findFirst()
            .orElse(Mark.UNMARKED);
    boolean root =
        sort == Sort.NODE && holds(attributes.has(item, new LabelSpec(null, null, true)));
    return PackedLabel.of(label, mark, root);
  }
}
