package graft.api;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.graph.Surrogates;
import java.util.List;
import java.util.Objects;

/**
 * A vertex or an edge of a JGraphT graph, with all that Graft knows of it.
 *
 * @param id differs from that of every other node, or every other edge
 * @param label its atoms, each a {@code Long} or a {@code String}; blank is the empty list
 * @param mark GP 2's mark
 * @param root whether it is a root node; false for an edge
 */
public record Item(String id, List<Object> label, Item.Mark mark, boolean root) {
  /** GP 2's marks. */
  public enum Mark {
    UNMARKED,
    RED,
    GREEN,
    BLUE,
    GREY,
    DASHED
  }

  /**
   * Widens an {@code Integer}, {@code Short} or {@code Byte}. Refuses any other atom, and half a
   * surrogate pair in the id or the label.
   */
  public Item {
    Objects.requireNonNull(id);
    Objects.requireNonNull(mark);
    label = label.stream().map(Item::atom).toList();
    requireUnicode(id, "the id ", id);
    for (Object atom : label) {
      if (atom instanceof String text) {
        requireUnicode(text, "the label of ", id);
      }
    }
  }

  /** An item that is neither marked nor a root. */
  public static Item of(String id, Object... label) {
    return new Item(id, List.of(label), Mark.UNMARKED, false);
  }

  private static void requireUnicode(String text, String part, String id) {
    String fault = Surrogates.fault(text);
    if (fault != null) {
      throw new BadInputException("", "in " + part + Spelling.string(id) + ", " + fault);
    }
  }

  private static Object atom(Object value) {
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    } else if (value instanceof Long || value instanceof String) {
      return value;
    }
    throw new BadInputException(
        "", "a label is made of integers and strings, not of " + value.getClass().getName());
  }
}
