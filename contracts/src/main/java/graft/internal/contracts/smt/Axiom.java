package graft.internal.contracts.smt;

import static graft.internal.contracts.smt.SmtFormulas.and;
import static graft.internal.contracts.smt.SmtFormulas.differ;
import static graft.internal.contracts.smt.SmtFormulas.exists;
import static graft.internal.contracts.smt.SmtFormulas.forall;
import static graft.internal.contracts.smt.SmtFormulas.implies;
import static graft.internal.contracts.smt.SmtFormulas.labels;
import static graft.internal.contracts.smt.SmtFormulas.not;
import static graft.internal.contracts.smt.SmtFormulas.or;
import static graft.internal.contracts.smt.SmtFormulas.same;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * A formula that is true of every finite graph, whatever its constants and sets stand for. Each
 * factory states one schema; variables in its arguments are quantified universally.
 */
record Axiom(Schema schema, SmtFormula formula) {
  private static final ItemTerm.Name U = new ItemTerm.Name(Sort.NODE, -1, false);
  private static final ItemTerm.Name V = new ItemTerm.Name(Sort.NODE, -2, false);
  private static final ItemTerm.Name W = new ItemTerm.Name(Sort.NODE, -3, false);
  private static final ItemTerm.Name E = new ItemTerm.Name(Sort.EDGE, -4, false);
  private static final ItemTerm.Name F = new ItemTerm.Name(Sort.EDGE, -5, false);
  private static final int FIRST_COUNTED = -10;

  /** The kinds of axiom. */
  enum Schema {
    ENDS,
    REFLEXIVE,
    TRANSITIVE,
    SYMMETRIC,
    EDGE,
    SPLIT,
    MONOTONE,
    DETOUR,
    END_EDGE,
    INDUCTION,
    CROSSING,
    END_COMPONENT,
    EXTREME_LABEL,
    DEGREE_AT_LEAST,
    DEGREE_AT_MOST
  }

  /** A graph with an edge has a node. */
  static Axiom ends() {
    return of(
        Schema.ENDS,
        implies(new SmtFormula.Inhabited(Sort.EDGE), new SmtFormula.Inhabited(Sort.NODE)));
  }

  static Axiom reflexive(PathFilter filter) {
    return of(Schema.REFLEXIVE, filter.path(U, U));
  }

  static Axiom transitive(PathFilter filter) {
    return of(
        Schema.TRANSITIVE, implies(and(filter.path(U, V), filter.path(V, W)), filter.path(U, W)));
  }

  static Axiom symmetric(PathFilter filter) {
    return of(
        Schema.SYMMETRIC,
        filter.directed() ? SmtFormula.TRUE : implies(filter.path(U, V), filter.path(V, U)));
  }

  static Axiom edge(PathFilter filter) {
    return of(Schema.EDGE, implies(filter.admits(E), filter.path(E.source(), E.target())));
  }

  /** A path avoids an edge, or goes to one end and on from the other while avoiding it. */
  static Axiom split(PathFilter filter, ItemTerm barred) {
    PathFilter wider = filter.unbarring(barred);
    SmtFormula across =
        wider.step(barred, (from, to) -> and(filter.path(U, from), filter.path(to, V)));
    return of(Schema.SPLIT, implies(wider.path(U, V), or(filter.path(U, V), across)));
  }

  /**
   * A path stays one under a filter that bars no more edges, and admits its labels and directions.
   */
  static Axiom monotone(PathFilter narrow, PathFilter wide) {
    boolean fits =
        (narrow.directed() || !wide.directed())
            && (wide.via().isEmpty()
                || !narrow.via().isEmpty() && wide.via().containsAll(narrow.via()));
    SmtFormula barsNoMore =
        and(wide.barred().stream().map(edge -> not(narrow.admits(edge))).toList());
    return of(
        Schema.MONOTONE,
        fits ? implies(and(barsNoMore, narrow.path(U, V)), wide.path(U, V)) : SmtFormula.TRUE);
  }

  /** If each step under one filter has a path under another, so has each path. */
  static Axiom detour(PathFilter filter, PathFilter other) {
    return of(
        Schema.DETOUR,
        or(
            exists(List.of(E), filter.step(E, (from, to) -> not(other.path(from, to)))),
            forall(List.of(U, V), implies(filter.path(U, V), other.path(U, V)))));
  }

  /** A node that reaches another has an edge out, and one that is reached has an edge in. */
  static Axiom endEdge(PathFilter filter, ItemTerm node, boolean first) {
    SmtFormula reaches = and(differ(V, node), first ? filter.path(node, V) : filter.path(V, node));
    SmtFormula step = properEdge(filter, node, first);
    return of(Schema.END_EDGE, implies(exists(List.of(V), reaches), exists(List.of(E), step)));
  }

  /** E is no loop, and can be walked out of the node or, unless {@code out}, into it. */
  private static SmtFormula properEdge(PathFilter filter, ItemTerm node, boolean out) {
    return filter.step(E, (from, to) -> and(same(out ? from : to, node), differ(from, to)));
  }

  /** No path leaves a set that no edge leaves. */
  static Axiom induction(PathFilter filter, DefinableSet set) {
    return of(
        Schema.INDUCTION,
        or(
            exists(List.of(E), filter.step(E, (from, to) -> leaves(set, from, to))),
            forall(List.of(U, V), not(and(filter.path(U, V), leaves(set, U, V))))));
  }

  /** A path that leaves a set has an edge that does. For one node, that is its first or last. */
  static Axiom crossing(SmtFormula.Path path, DefinableSet set) {
    PathFilter filter = path.filter();
    BiFunction<ItemTerm, ItemTerm, SmtFormula> crosses =
        (from, to) ->
            and(leaves(set, from, to), filter.path(path.from(), from), filter.path(to, path.to()));
    SmtFormula leaving = and(path, leaves(set, path.from(), path.to()));
    return of(Schema.CROSSING, implies(leaving, exists(List.of(E), filter.step(E, crosses))));
  }

  /**
   * A node is reached from a component that no edge enters: from itself, or over an edge from
   * another node. Likewise it reaches one that no edge leaves.
   */
  static Axiom endComponent(PathFilter filter, ItemTerm node, boolean source) {
    BiFunction<ItemTerm, ItemTerm, SmtFormula> before =
        source ? filter::path : (one, other) -> filter.path(other, one);
    DefinableSet outermost =
        end -> forall(List.of(V), implies(before.apply(V, end), before.apply(end, V)));
    SmtFormula beyond =
        and(properEdge(filter, U, source), before.apply(U, node), outermost.contains(U));
    return of(Schema.END_COMPONENT, or(outermost.contains(node), exists(List.of(U, E), beyond)));
  }

  /** A node and the nodes to which it has an edge. */
  static DefinableSet neighbourhood(ItemTerm node, boolean directed) {
    PathFilter any = new PathFilter(directed, List.of(), List.of());
    return item ->
        or(
            same(item, node),
            exists(List.of(F), any.step(F, (from, to) -> and(same(from, node), same(to, item)))));
  }

  /** Among the integer labels in a set, if there are any, one is least and one is greatest. */
  static Axiom extremeLabel(Sort sort, DefinableSet set, boolean least) {
    ItemTerm.Name best = sort == Sort.NODE ? U : E;
    ItemTerm.Name other = sort == Sort.NODE ? V : F;
    DefinableSet numbered = item -> and(set.contains(item), labels(item, Relation.AT_MOST, item));
    SmtFormula beats = labels(best, least ? Relation.AT_MOST : Relation.AT_LEAST, other);
    SmtFormula beatsAll = forall(List.of(other), implies(numbered.contains(other), beats));
    SmtFormula extreme = exists(List.of(best), and(numbered.contains(best), beatsAll));
    return of(
        Schema.EXTREME_LABEL, implies(exists(List.of(other), numbered.contains(other)), extreme));
  }

  /** So many distinct edges at a node make its degree at least that. */
  static Axiom degreeAtLeast(boolean incoming, int count) {
    return of(
        Schema.DEGREE_AT_LEAST,
        forall(List.of(U), implies(edgesAt(U, incoming, count), degree(U, incoming, count))));
  }

  /** A node has as many distinct edges as its degree says. */
  static Axiom degreeAtMost(ItemTerm node, boolean incoming, int count) {
    return of(
        Schema.DEGREE_AT_MOST,
        implies(degree(node, incoming, count), edgesAt(node, incoming, count)));
  }

  private static SmtFormula degree(ItemTerm node, boolean incoming, int atLeast) {
    return new SmtFormula.Compare(
        new Condition.Compare(
            Relation.AT_LEAST, new Term.Degree(Slot.node(0), incoming), Terms.of(atLeast)),
        Map.of(Slot.node(0), node));
  }

  private static SmtFormula edgesAt(ItemTerm node, boolean incoming, int count) {
    List<ItemTerm.Name> edges = new ArrayList<>();
    List<SmtFormula> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ItemTerm.Name edge = new ItemTerm.Name(Sort.EDGE, FIRST_COUNTED - i, false);
      parts.add(same(new ItemTerm.End(edge, incoming), node));
      edges.forEach(other -> parts.add(differ(other, edge)));
      edges.add(edge);
    }
    return exists(edges, and(parts));
  }

  private static SmtFormula leaves(DefinableSet set, ItemTerm from, ItemTerm to) {
    return and(set.contains(from), not(set.contains(to)));
  }

  /** Closes the formula. A constant means nothing in a graph without items of its sort. */
  private static Axiom of(Schema schema, SmtFormula open) {
    List<ItemTerm.Name> free = List.copyOf(SmtFormulas.free(open));
    SmtFormula meaningful =
        and(
            free.stream()
                .filter(ItemTerm.Name::constant)
                .map(ItemTerm.Name::sort)
                .distinct()
                .<SmtFormula>map(SmtFormula.Inhabited::new)
                .toList());
    return new Axiom(
        schema,
        implies(meaningful, forall(free.stream().filter(name -> !name.constant()).toList(), open)));
  }
}
