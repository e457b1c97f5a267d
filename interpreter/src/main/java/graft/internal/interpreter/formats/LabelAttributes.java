package graft.internal.interpreter.formats;

import graft.internal.semantics.graph.Sort;
import java.util.List;
import java.util.Set;

/**
 * The attributes of one file that make the labels of its nodes, or of its edges, and the attribute
 * that a writer puts those labels in.
 */
public final class LabelAttributes {
  public static final String USUAL = "label";

  public final Sort sort;
  public final PlaceReporter places;
  public final List<String> names;

  /**
   * Whether a label is no copy of one attribute. Its attributes are then kept like any others, and
   * it is written beside them.
   */
  public final boolean derived;

  /** Whether {@code label} alone is read, as it is without flags. */
  public final boolean usual;

  private final String[] searched;
  private final List<String> typedFlags;
  private final String home;
  private boolean usualIsKept;
  private boolean warnedOfNumber;
  private boolean warnedOfGap;

  /** The reserved attributes are those that the format needs, so they cannot take a new label. */
  private LabelAttributes(Sort sort, PlaceReporter places, Set<String> reserved) {
    this.sort = sort;
    this.places = places;
    ReadOptions options = places.state.options;
    names = options.labels(sort);
    searched = names.toArray(new String[0]);
    typedFlags = names.stream().map(ItemFields::typedFlag).toList();
    String first = names.get(0);
    boolean taken = reserved.contains(first) || first.startsWith("graft_");
    derived =
        names.size() > 1
            || options.labelling().scale() != null
            || (taken && !options.labelling().of(sort).isEmpty());
    home = derived || taken ? USUAL : first;
    usual = names.equals(List.of(USUAL));
    usualIsKept = names.size() > 1 && names.contains(USUAL);
  }

  /** For nodes and for edges, each with the attributes that the format reserves. */
  public static List<LabelAttributes> bySort(
      PlaceReporter places, Set<String> ofNodes, Set<String> ofEdges) {
    return List.of(
        new LabelAttributes(Sort.NODE, places, ofNodes),
        new LabelAttributes(Sort.EDGE, places, ofEdges));
  }

  /** The position of this attribute in the label, or -1. */
  public int position(String name) {
    int position = searched.length - 1;
    while (position >= 0 && !searched[position].equals(name)) {
      position--;
    }
    return position;
  }

  /** The position of the attribute that this one declares to be in Graft's syntax, or -1. */
  public int flagged(String name) {
    return typedFlags.indexOf(name);
  }

  /** Whether an attribute has a say in what an item is. */
  public boolean reads(String name) {
    return position(name) >= 0
        || (name.startsWith("graft_")
            && (ItemFields.isOwn(name)
                || typedFlags.contains(name)
                || (usual && name.equals(ItemFields.LABEL))));
  }

  /**
   * Whether an attribute is to be kept, since no writer makes it anew. A reader asks this of each
   * attribute that it meets, which also tells whether {@code label} is free.
   */
  public boolean keeps(String name) {
    if (!name.startsWith("graft_") && !derived) {
      return !name.equals(home);
    }
    if (ItemFields.isOwn(name) || (name.equals(ItemFields.LABEL) && home.equals(USUAL))) {
      return false;
    }
    usualIsKept |= derived && (name.equals(USUAL) || name.equals(ItemFields.typedFlag(USUAL)));
    return derived || !name.equals(ItemFields.typedFlag(home));
  }

  /** Where labels are written; final once the file is read. */
  public String written() {
    return derived && usualIsKept ? ItemFields.LABEL : home;
  }

  /** Whether a label that is written goes back into the attribute that it came from. */
  public boolean returns() {
    return !derived && home.equals(names.get(0));
  }

  /** Warns, once, if a value that is read as a string looks like a decimal number. */
  public void warnOfDecimal(long place, String text) {
    if (!warnedOfNumber && isDecimal(text)) {
      warnedOfNumber = true;
      places.warn(place, Labelling.decimalWarning(text));
    }
  }

  /** Warns, once, that later values take the place of a missing one. */
  void warnOfGap(long place, String missing) {
    if (!warnedOfGap) {
      warnedOfGap = true;
      places.warn(place, Labelling.gapWarning(sort, missing));
    }
  }

  static boolean isDecimal(String text) {
    char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    return last >= '.'
        && last <= '9'
        && (text.indexOf('.') >= 0 || text.contains("e-") || text.contains("e+"))
        && Numerals.isNumber(text);
  }
}
