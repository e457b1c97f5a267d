package graft.internal.contracts.smt;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Mark;
import graft.internal.semantics.graph.PackedLabel;
import graft.internal.semantics.term.TermOperations;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A seeded graph of one node and one loop, and true statements about terms over its labels. Terms
 * are built from operands whose values are known, so that even deep ones mostly have a value.
 */
final class LabelFacts {
  private static final List<String> TEXTS = List.of("", "a", "b", "ab", "aba", "b\uD83D\uDE00ac");
  private static final int NODE = Slot.node(0);
  private static final int EDGE = Slot.edge(0);
  private static final int MOST_PARTS = 16;

  final HostGraph graph = new HostGraph();

  /** The forms of the terms that have a value and occur in a fact. */
  final Set<String> forms = new TreeSet<>();

  private final Random random;
  private final boolean integersOnly;
  private final List<Valued> terms = new ArrayList<>();

  /** The value is null if the term has none. */
  private record Valued(Term term, Label value, int parts) {}

  LabelFacts(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    // Without an operation on strings or lists, labels have another encoding.
    integersOnly = chance(6);
    graph.addNode(PackedLabel.of(label(), Mark.UNMARKED, false));
    graph.addEdge(0, 0, PackedLabel.of(label(), Mark.UNMARKED, false));
    terms.add(new Valued(new Term.Degree(NODE, random.nextBoolean()), Label.of(1), 1));
    terms.add(new Valued(new Term.LabelOf(EDGE), PackedLabel.label(graph.edgeLabel(0)), 1));
    terms.add(new Valued(new Term.LabelOf(NODE), PackedLabel.label(graph.nodeLabel(0)), 1));
  }

  /** A closed condition that holds of the graph. */
  Condition condition() {
    List<Condition> facts = new ArrayList<>();
    for (int steps = 3 + random.nextInt(6); steps > 0; steps--) {
      Valued next = compound();
      if (next.value() != null && next.parts() <= MOST_PARTS) {
        terms.add(next);
      }
      if (steps == 1 || chance(3)) {
        facts.add(fact(next));
        note(next);
      }
    }
    if (!integersOnly && !chance(3)) {
      facts.addAll(takenApart(joined()));
    }
    // A label that is given in full leaves the solver less to reason about, so few are.
    for (Valued label : terms.subList(1, 3)) {
      if (chance(4)) {
        facts.add(fact(label));
      }
    }
    Pattern loop =
        new Pattern(
            Context.EMPTY,
            List.of(new Pattern.Node("v", LabelSpec.ANY)),
            List.of(new Pattern.Edge("e", NODE, NODE, true, LabelSpec.ANY)));
    Condition some = new Condition.Exists(loop, Conditions.and(facts));
    return chance(5)
        ? Conditions.and(
            new Condition.Exists(loop, Condition.TRUE),
            Conditions.forall(loop, Conditions.and(facts)))
        : some;
  }

  /** A list of several short parts, in which a solver must count its way to a position. */
  private Valued joined() {
    Valued list = part();
    for (int more = 2 + random.nextInt(3); more > 0; more--) {
      Valued next = part();
      list =
          valued(new Term.Binary(Term.Operator.JOIN_LISTS, list.term(), next.term()), list, next);
    }
    return list;
  }

  private Valued part() {
    if (chance(2)) {
      return constant(value -> value.atoms().size() == 1);
    }
    Valued part = chance(3) ? operand(value -> true) : terms.get(chance(2) ? 1 : 2);
    for (int cuts = chance(2) ? 2 : random.nextInt(4); cuts > 0; cuts--) {
      Valued cut = cuts == 1 && !chance(3) ? index(part) : slice(part, false);
      part = cut.value() == null ? part : cut;
    }
    return part;
  }

  private List<Condition> takenApart(Valued list) {
    return Stream.generate(() -> fact(chance(4) ? slice(list, false) : index(list)))
        .limit(3)
        .toList();
  }

  private Condition fact(Valued left) {
    if (left.value() != null && !chance(3)) {
      return new Condition.Compare(Relation.EQUAL, left.term(), new Term.Constant(left.value()));
    }
    Valued right = chance(3) ? left : operand(value -> true);
    Relation relation = Relation.values()[random.nextInt(Relation.values().length)];
    Condition compare = new Condition.Compare(relation, left.term(), right.term());
    return left.value() != null
            && right.value() != null
            && TermOperations.compare(relation, left.value(), right.value())
        ? compare
        : new Condition.Not(compare);
  }

  private Valued compound() {
    Predicate<Label> text = value -> value.text() != null;
    return switch (random.nextInt(integersOnly ? 3 : 14)) {
      case 0, 1 -> binary(Term.Operator.values()[random.nextInt(5)], Label::isInteger);
      case 2 -> unary(Term.Function.NEGATE, Label::isInteger);
      case 3 -> chance(2) ? unary(Term.Function.CHARS, text) : unary(Term.Function.SIZE, text);
      case 4 -> unary(chance(2) ? Term.Function.LENGTH : Term.Function.SIZE, value -> true);
      case 5 -> binary(Term.Operator.JOIN_STRINGS, text);
      case 6 -> slice(operand(text), true);
      case 7, 8 -> slice(operand(value -> true), false);
      case 9, 10 -> index(operand(value -> !value.isBlank()));
      default -> binary(Term.Operator.JOIN_LISTS, value -> true);
    };
  }

  private Valued unary(Term.Function function, Predicate<Label> type) {
    Valued operand = operand(type);
    return valued(new Term.Unary(function, operand.term()), operand);
  }

  private Valued binary(Term.Operator operator, Predicate<Label> type) {
    Valued one = operand(type);
    Valued other = chance(2) ? constant(type) : operand(type);
    return chance(3)
        ? valued(new Term.Binary(operator, other.term(), one.term()), other, one)
        : valued(new Term.Binary(operator, one.term(), other.term()), one, other);
  }

  private Valued index(Valued list) {
    int size = list.value().atoms().size();
    return valued(
        new Term.Index(list.term(), written(random.nextInt(Math.max(1, size)), size)), list);
  }

  private Valued slice(Valued whole, boolean ofString) {
    String text = whole.value().text();
    int size =
        ofString && text != null
            ? text.codePointCount(0, text.length())
            : whole.value().atoms().size();
    // Solvers have rules of their own for what is left without the first or the last few.
    if (size > 1 && chance(2)) {
      int dropped = 1 + random.nextInt(Math.min(2, size - 1));
      return valued(
          chance(3)
              ? new Term.Slice(whole.term(), ofString, 0, -dropped)
              : new Term.Slice(whole.term(), ofString, dropped, Term.Slice.END),
          whole);
    }
    int from = Math.min(random.nextInt(size + 1), random.nextInt(size + 1));
    long to = chance(3) ? Term.Slice.END : written(from + random.nextInt(size - from + 1), size);
    return valued(new Term.Slice(whole.term(), ofString, written(from, size), to), whole);
  }

  /** A position, counted from either end, and now and then out of range. */
  private long written(int position, int size) {
    if (chance(15)) {
      return chance(2) ? size + 1 : -size - 1;
    }
    return position < size && chance(2) ? position - size : position;
  }

  /** Mostly the latest term of the type, so that terms nest. */
  private Valued operand(Predicate<Label> type) {
    boolean mistyped = chance(15);
    for (int i = terms.size() - 1; i >= 0; i--) {
      if ((mistyped || type.test(terms.get(i).value())) && !chance(4)) {
        return terms.get(i);
      }
    }
    return constant(type);
  }

  private Valued constant(Predicate<Label> type) {
    Label value = Stream.generate(this::label).filter(type).findFirst().orElseThrow();
    return new Valued(new Term.Constant(value), value, 1);
  }

  private Label label() {
    return new Label(
        Stream.<Atom>generate(
                () ->
                    chance(integersOnly ? 8 : 2)
                        ? new Atom.Text(TEXTS.get(random.nextInt(TEXTS.size())))
                        : new Atom.Int(random.nextInt(15) - 7))
            .limit((integersOnly ? chance(8) : !chance(3)) ? random.nextInt(6) : 1)
            .toList());
  }

  private static Valued valued(Term term, Valued... operands) {
    return new Valued(
        term,
        TermOperations.apply(term, Stream.of(operands).map(Valued::value).toList()),
        1 + Stream.of(operands).mapToInt(Valued::parts).sum());
  }

  private void note(Valued valued) {
    if (valued.value() != null) {
      note(valued.term());
    }
  }

  private void note(Term term) {
    if (term instanceof Term.Unary unary) {
      forms.add(unary.function().name());
    } else if (term instanceof Term.Binary binary) {
      forms.add(binary.operator().name());
    } else if (term instanceof Term.Slice slice) {
      forms.add(slice.ofString() ? "substring" : "sublist");
    }
    forms.add(term.getClass().getSimpleName());
    Terms.children(term).forEach(this::note);
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }
}
