package graft.internal.semantics.reference;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.rule.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A direct derivation G ⇒ H (section 4).
 *
 * <pre>
 *    L   ↩   K   ↪   R
 *  g ↓  (1)  ↓  (2)  ↓ h
 *    G   ↩   D   ↪   H
 * </pre>
 *
 * <p>A rule of Graft leaves labels and directions open, and computes labels, so it stands for many
 * of the paper's rules. The match picks one, whose L and R are totally labelled.
 *
 * @param match g
 * @param context D, whose items keep their numbers in G and H
 * @param comatch h
 */
public record Derivation(Morphism match, PlainGraph context, Morphism comatch) {
  private static final LabelSpec BLANK = new LabelSpec(Label.BLANK, Mark.UNMARKED, false);

  /** H. */
  public PlainGraph result() {
    return comatch.codomain();
  }

  /** Every direct derivation from the graph by the rule. */
  public static List<Derivation> all(Rule rule, PlainGraph graph) {
    return Morphism.fromEmpty(graph)
        .matches(rule.left())
        .flatMap(match -> at(rule, match).stream())
        .toList();
  }

  /** Whether the pushout (1) exists. */
  public static boolean satisfiesDanglingCondition(Rule rule, Morphism match) {
    return Pushouts.satisfiesDanglingCondition(interfaceInLeft(rule, match), match);
  }

  /** The two pushouts, if they exist, g ⊨ ac_L, each computed label has a value, and h ⊨ ac_R. */
  private static Optional<Derivation> at(Rule rule, Morphism match) {
    if (!satisfiesDanglingCondition(rule, match)
        || !Satisfaction.satisfies(match, rule.where(), Map.of())
        || rule.computed().values().stream().anyMatch(t -> TermValue.of(t, match).isEmpty())) {
      return Optional.empty();
    }
    Morphism interfaceInLeft = interfaceInLeft(rule, match);
    Morphism interfaceInRight = interfaceInRight(rule, match, interfaceInLeft.domain());
    Morphism interfaceInContext = Pushouts.pushoutComplement(interfaceInLeft, match);
    Morphism comatch = Pushouts.pushout(interfaceInRight, interfaceInContext);
    return Satisfaction.satisfies(comatch, rule.after(), Map.of())
        ? Optional.of(new Derivation(match, interfaceInContext.codomain(), comatch))
        : Optional.empty();
  }

  /** K ↪ L. L has the labels that the match finds, and K is its kept items without labels. */
  private static Morphism interfaceInLeft(Rule rule, Morphism match) {
    PlainGraph left = match.domain().relabelled(match::labelOfImage);
    PlainGraph kept = left.subgraph(x -> !rule.deletes(x)).relabelled(x -> LabelSpec.ANY);
    return Morphism.of(kept, left, x -> x);
  }

  /** K ↪ R, which renumbers, as each side has its own slots. A kept edge runs as it does in K. */
  private static Morphism interfaceInRight(Rule rule, Morphism match, PlainGraph kept) {
    Map<Integer, Integer> toRight = new HashMap<>();
    rule.kept().forEach((inRight, inLeft) -> toRight.put(inLeft, inRight));
    SortedMap<Integer, LabelSpec> labels = new TreeMap<>();
    SortedMap<Integer, PlainGraph.Ends> ends = new TreeMap<>();
    for (int x : rule.right().slots()) {
      labels.put(x, rightLabel(rule, match, x));
      if (rule.right().item(x) instanceof Pattern.Edge edge) {
        ends.put(
            x,
            rule.creates(x)
                ? new PlainGraph.Ends(edge.source(), edge.target())
                : kept.ends(rule.origin(x)).under(toRight));
      }
    }
    return new Morphism(kept, new PlainGraph(labels, ends), toRight);
  }

  /** What the right side computes or writes; the rest is as it was, or blank on a new item. */
  private static LabelSpec rightLabel(Rule rule, Morphism match, int x) {
    LabelSpec before = rule.creates(x) ? BLANK : match.labelOfImage(rule.origin(x));
    LabelSpec written = rule.right().item(x).spec();
    Term term = rule.computed().get(x);
    Label label = term != null ? TermValue.of(term, match).orElseThrow() : written.label();
    return new LabelSpec(
        label != null ? label : before.label(),
        written.mark() != null ? written.mark() : before.mark(),
        written.root() != null ? written.root() : before.root());
  }
}
