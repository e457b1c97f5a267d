package graft.api;

import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.satisfaction.explain.Explanation;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** The items that make a constraint true or false. The report says what part each plays. */
public final class Witness {
  private final Explanation explanation;

  Witness(Explanation explanation) {
    this.explanation = explanation;
  }

  /** The ids of the nodes in the deciding matches, sets and paths. */
  public Set<String> nodes() {
    return ids(Sort.NODE);
  }

  /** The ids of the edges in the deciding matches and sets. */
  public Set<String> edges() {
    return ids(Sort.EDGE);
  }

  private Set<String> ids(Sort sort) {
    Set<String> ids = new LinkedHashSet<>();
    for (Explanation.Reason reason : explanation.reasons()) {
      Stream.concat(reason.items().stream(), reason.conflict().stream())
          .filter(item -> (item instanceof Explanation.Node) == (sort == Sort.NODE))
          .forEach(item -> ids.add(item.id()));
      reason.sets().stream()
          .filter(set -> set.sort() == sort)
          .forEach(set -> ids.addAll(set.ids()));
      if (sort == Sort.NODE) {
        reason.paths().forEach(route -> ids.addAll(route.nodes()));
      }
    }
    return Collections.unmodifiableSet(ids);
  }
}
