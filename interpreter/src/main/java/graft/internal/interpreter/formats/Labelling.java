package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.graph.Surrogates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which attributes of a file make the labels.
 *
 * @param ofNodes the attributes whose values, in this order, are a node's label; empty for the one
 *     attribute that nodes and edges share
 * @param ofEdges the same for edges
 * @param scale what the numbers in labels are multiplied by; null to leave them as they are
 */
public record Labelling(List<String> ofNodes, List<String> ofEdges, @Nullable Scale scale) {
  public static final Labelling DEFAULT = new Labelling(List.of(), List.of(), null);

  public Labelling {
    ofNodes = checked(Sort.NODE, ofNodes);
    ofEdges = checked(Sort.EDGE, ofEdges);
  }

  public List<String> of(Sort sort) {
    return sort == Sort.NODE ? ofNodes : ofEdges;
  }

  public static String flag(Sort sort) {
    return sort == Sort.NODE ? "--node-label" : "--edge-label";
  }

  /** The warning about an item that lacks an attribute of its label, but has a later one. */
  public static String gapWarning(Sort sort, String missing) {
    String item = sort == Sort.NODE ? "node" : "edge";
    String effect = "', so the later values of its label move forward";
    return flag(sort) + ": this " + item + " has no '" + missing + effect;
  }

  public static String decimalWarning(String decimal) {
    String fix = "; --scale N multiplies them by N to make integers";
    return "the label " + decimal + " is read as a string, as are all decimals" + fix;
  }

  private static List<String> checked(Sort sort, List<String> names) {
    for (String name : names) {
      String fault = Surrogates.fault(name);
      if (name.isEmpty()) {
        fault = "an attribute's name is empty";
      } else if (names.indexOf(name) != names.lastIndexOf(name)) {
        fault = "'" + name + "' is given twice";
      }
      if (fault != null) {
        throw new BadInput(flag(sort), fault);
      }
    }
    return List.copyOf(names);
  }
}
