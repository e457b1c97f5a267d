package graft.internal.contracts.smt;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Chooses the instances of {@link Axiom}s for a formula. Those that assert an item are taken on
 * constants, since under a universal quantifier each new item would call for another.
 */
final class Axioms {
  private static final int MAX_FILTERS = 24;
  private static final int MAX_GROUND_FILTERS = 4;
  private static final int MAX_PATHS = 6;
  private static final int MAX_COUNTED = 5;
  private static final int MAX_NAMED = 12;
  private static final int FIRST_PARAMETER = -1000;
  private static final ItemTerm.Name ANY_NODE = new ItemTerm.Name(Sort.NODE, -100, false);

  /** Axioms beyond the universal ones, which are always given. */
  enum Family {
    /** First and last edges, and induction for the formula's sets and label tests. */
    STEPS,
    /** Induction for cones of paths and for labels in order. */
    CONES,
    /** Induction for the neighbours of a path's first node. */
    NEIGHBOURS,
    /** What only finiteness gives: source components and least labels. */
    LOWEST,
    /** Sink components and greatest labels. */
    HIGHEST,
    /** First and last edges, and degrees, at every node. */
    EVERYWHERE
  }

  private final InstantiationCandidates vocabulary;
  private final List<ItemTerm.Name> nodes;
  private final List<DefinableSet> sets = new ArrayList<>();
  private final List<PathFilter> groundFilters;
  private final Set<Axiom> chosen = new LinkedHashSet<>();

  private Axioms(Skolemiser problem) {
    vocabulary = problem.vocabulary();
    nodes = vocabulary.constants(Sort.NODE);
    sets.addAll(problem.nodeSets());
    sets.addAll(vocabulary.properties(Sort.NODE));
    groundFilters = vocabulary.groundFilters().stream().limit(MAX_GROUND_FILTERS).toList();
  }

  static List<Axiom> of(Skolemiser problem, Set<Family> families) {
    Axioms axioms = new Axioms(problem);
    axioms.add(Axiom.ends());
    axioms.closure();
    axioms.degrees(families.contains(Family.EVERYWHERE));
    families.stream().sorted().forEach(axioms::addFamily);
    return List.copyOf(axioms.chosen);
  }

  private void addFamily(Family family) {
    switch (family) {
      case STEPS -> steps();
      case CONES -> cones();
      case NEIGHBOURS -> neighbours();
      case LOWEST -> extremes(true);
      case HIGHEST -> extremes(false);
      case EVERYWHERE -> endEdges(List.of(ANY_NODE));
    }
  }

  private void closure() {
    List<PathFilter> filters =
        new ArrayList<>(
            vocabulary.paths().stream()
                .map(path -> general(path.filter(), 0))
                .distinct()
                .limit(MAX_FILTERS)
                .toList());
    for (int i = 0; i < filters.size(); i++) {
      PathFilter filter = filters.get(i);
      add(Axiom.reflexive(filter));
      add(Axiom.transitive(filter));
      add(Axiom.symmetric(filter));
      add(Axiom.edge(filter));
      for (ItemTerm edge : filter.barred()) {
        add(Axiom.split(filter, edge));
        add(Axiom.monotone(filter, filter.unbarring(edge)));
        PathFilter wider = general(filter.unbarring(edge), 0);
        if (!filters.contains(wider) && filters.size() < MAX_FILTERS) {
          filters.add(wider);
        }
      }
    }
    for (PathFilter narrow : filters) {
      for (PathFilter wide : filters) {
        boolean alike = narrow.directed() == wide.directed() && narrow.via().equals(wide.via());
        // Between filters that are alike, splitting leaves only the order of barred edges to state.
        int barred = narrow.barred().size();
        if (barred == wide.barred().size()
            && (!alike || barred > 1 && !(narrow.equals(wide) && wide.isGround()))) {
          add(Axiom.monotone(narrow, general(wide, barred)));
        }
      }
    }
  }

  private void steps() {
    endEdges(nodes.stream().filter(vocabulary::hasQuantifiedEdges).toList());
    for (PathFilter filter : groundFilters) {
      sets.forEach(set -> induction(filter, set));
      for (PathFilter other : groundFilters) {
        if (filter.directed() != other.directed() || !filter.via().equals(other.via())) {
          add(Axiom.detour(filter, other));
        }
      }
    }
  }

  private void endEdges(List<ItemTerm.Name> at) {
    for (PathFilter filter : groundFilters) {
      for (ItemTerm.Name node : at) {
        add(Axiom.endEdge(filter, node, true));
        if (filter.directed()) {
          add(Axiom.endEdge(filter, node, false));
        }
      }
    }
  }

  private void neighbours() {
    for (SmtFormula.Path path : groundPaths()) {
      add(Axiom.crossing(path, Axiom.neighbourhood(path.from(), path.filter().directed())));
    }
  }

  private List<SmtFormula.Path> groundPaths() {
    return vocabulary.paths().stream()
        .filter(path -> SmtFormulas.free(path).stream().allMatch(ItemTerm.Name::constant))
        .limit(MAX_PATHS)
        .toList();
  }

  private void cones() {
    for (SmtFormula.Path path : groundPaths()) {
      add(Axiom.crossing(path, item -> SmtFormulas.same(item, path.from())));
      add(Axiom.crossing(path, item -> SmtFormulas.differ(item, path.to())));
      for (DefinableSet set : sets) {
        add(Axiom.crossing(path, set));
        add(Axiom.crossing(path, set.complement()));
      }
    }
    for (PathFilter filter : groundFilters) {
      for (ItemTerm.Name node : nodes) {
        if (groundFilters.size() > 1) {
          vocabulary.cones(List.of(node)).stream()
              .limit(MAX_GROUND_FILTERS)
              .forEach(cone -> induction(filter, cone));
        }
        for (Relation relation : relations()) {
          add(Axiom.induction(filter, item -> SmtFormulas.labels(item, relation, node)));
        }
      }
    }
  }

  private List<Relation> relations() {
    if (vocabulary.orders(Sort.NODE)) {
      return List.of(Relation.AT_LEAST, Relation.AT_MOST, Relation.EQUAL);
    }
    return vocabulary.comparisons().isEmpty() ? List.of() : List.of(Relation.EQUAL);
  }

  private void induction(PathFilter filter, DefinableSet set) {
    add(Axiom.induction(filter, set));
    if (filter.directed()) {
      add(Axiom.induction(filter, set.complement()));
    }
  }

  private void extremes(boolean low) {
    groundFilters.stream()
        .filter(PathFilter::directed)
        .forEach(filter -> nodes.forEach(node -> add(Axiom.endComponent(filter, node, low))));
    for (Sort sort : Sort.values()) {
      if (vocabulary.orders(sort)) {
        add(Axiom.extremeLabel(sort, item -> SmtFormula.TRUE, low));
      }
    }
    if (vocabulary.orders(Sort.NODE)) {
      Stream.concat(sets.stream(), vocabulary.cones(nodes).stream().limit(MAX_PATHS))
          .forEach(set -> add(Axiom.extremeLabel(Sort.NODE, set.complement(), low)));
    }
  }

  /** Counts edges up to one more than the numbers with which degrees are compared. */
  private void degrees(boolean everywhere) {
    for (Condition.Compare compare : vocabulary.comparisons()) {
      List<Term> leaves = Terms.leaves(compare.left(), compare.right());
      long most = 1;
      for (Term leaf : leaves) {
        if (leaf instanceof Term.Constant constant && constant.value().isInteger()) {
          most = Math.max(most, Math.min(MAX_NAMED - 1, constant.value().integer()));
        }
      }
      for (Term leaf : leaves) {
        if (leaf instanceof Term.Degree degree) {
          count(degree.incoming(), most + 1, everywhere ? List.of(ANY_NODE) : nodes);
        }
      }
    }
  }

  private void count(boolean incoming, long most, List<ItemTerm.Name> at) {
    for (int count = 0; count <= most; count++) {
      if (count <= MAX_COUNTED) {
        add(Axiom.degreeAtLeast(incoming, count));
      }
      for (ItemTerm.Name node : at) {
        add(Axiom.degreeAtMost(node, incoming, count));
      }
    }
  }

  /** The filter with standard variables, from the given one on, in place of its own. */
  private static PathFilter general(PathFilter filter, int first) {
    List<ItemTerm> barred = new ArrayList<>();
    for (ItemTerm edge : filter.barred()) {
      barred.add(
          edge.isGround()
              ? edge
              : new ItemTerm.Name(Sort.EDGE, FIRST_PARAMETER + first + barred.size(), false));
    }
    return filter.barring(barred);
  }

  private void add(Axiom axiom) {
    if (!axiom.formula().equals(SmtFormula.TRUE)) {
      chosen.add(axiom);
    }
  }
}
