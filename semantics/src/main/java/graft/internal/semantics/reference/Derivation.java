package graft.internal.semantics.reference;

import static java.util.Objects.requireNonNull;

import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.rule.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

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
 * of the paper's rules. The match picks one, whose L and R are totally labelled. K has no labels,
 * which is what lets a rule relabel.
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

  /** Every direct derivation from the graph by the rule: both pushouts, g ⊨ ac_L and h ⊨ ac_R. */
  public static List<Derivation> all(Rule rule, PlainGraph graph) {
    return Morphism.fromEmpty(graph)
        .matches(rule.left())
        .filter(g -> satisfiesDanglingCondition(rule, g))
        .filter(g -> Satisfaction.satisfies(g, rule.where(), Map.of()))
        .filter(
            g -> rule.computed().values().stream().allMatch(t -> TermValue.of(t, g).isPresent()))
        .map(g -> pushout(rule, g, pushoutComplement(rule, g)))
        .filter(step -> Satisfaction.satisfies(step.comatch, rule.after(), Map.of()))
        .toList();
  }

  /** No node in g(L) − g(K) is incident to an edge in G − g(L). Exactly then (1) exists. */
  public static boolean satisfiesDanglingCondition(Rule rule, Morphism g) {
    List<Integer> deleted = deleted(rule, g);
    return g.codomain().items(Sort.EDGE).stream()
        .filter(e -> !g.reaches(e))
        .map(g.codomain()::ends)
        .noneMatch(ends -> deleted.contains(ends.source()) || deleted.contains(ends.target()));
  }

  /** g(L) − g(K). */
  private static List<Integer> deleted(Rule rule, Morphism g) {
    return g.domain().items().stream().filter(rule::deletes).map(g::apply).toList();
  }

  /** The pushout (1): D is G without g(L) − g(K), and without labels on g(K). */
  private static PlainGraph pushoutComplement(Rule rule, Morphism g) {
    List<Integer> deleted = deleted(rule, g);
    return g.codomain()
        .subgraph(x -> !deleted.contains(x))
        .relabelled(x -> g.reaches(x) ? LabelSpec.ANY : g.codomain().label(x));
  }

  /** The pushout (2): H is D with R − K added disjointly, and with R's labels on h(R). */
  private static Derivation pushout(Rule rule, Morphism g, PlainGraph context) {
    PlainGraph right = rightSide(rule, g);
    Map<Integer, Integer> h = new HashMap<>();
    Map<Integer, LabelSpec> labels = new HashMap<>(context.labels());
    for (int x : right.items()) {
      int image = rule.creates(x) ? fresh(Slot.sort(x), labels.keySet()) : g.apply(rule.origin(x));
      h.put(x, image);
      labels.put(image, right.label(x));
    }
    Map<Integer, PlainGraph.Ends> ends = new HashMap<>(context.ends());
    for (int e : right.items(Sort.EDGE)) {
      if (rule.creates(e)) {
        ends.put(requireNonNull(h.get(e)), right.ends(e).under(h));
      }
    }
    return new Derivation(g, context, new Morphism(right, new PlainGraph(labels, ends), h));
  }

  private static int fresh(Sort sort, Set<Integer> used) {
    IntUnaryOperator item = sort == Sort.NODE ? Slot::node : Slot::edge;
    return IntStream.rangeClosed(0, used.size())
        .map(item)
        .filter(x -> !used.contains(x))
        .min()
        .orElseThrow();
  }

  /** The R that the match picks, in which each kept edge runs as it does in L. */
  private static PlainGraph rightSide(Rule rule, Morphism g) {
    BiPredicate<PlainGraph, Integer> runsAsInLeft =
        (r, e) -> r.ends(e).under(rule.kept()).equals(g.domain().ends(rule.origin(e)));
    return PlainGraph.EMPTY.extendedBy(rule.right()).stream()
        .filter(
            r ->
                r.items(Sort.EDGE).stream()
                    .allMatch(e -> rule.creates(e) || runsAsInLeft.test(r, e)))
        .findFirst()
        .orElseThrow()
        .relabelled(x -> rightLabel(rule, g, x));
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
