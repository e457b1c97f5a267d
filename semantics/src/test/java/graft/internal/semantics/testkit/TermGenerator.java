package graft.internal.semantics.testkit;

import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Context;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.util.List;
import java.util.Random;

/** Random terms, mostly of the right type, over the items of a context. */
final class TermGenerator {
  static final List<Label> LABELS =
      List.of(
          Label.BLANK,
          Label.of(0),
          Label.of(1),
          Label.of(1),
          Label.of(2),
          Label.of(-3),
          Label.of("a"),
          Label.of("a\uD83D\uDE00b"),
          Label.of(""),
          new Label(List.of(new Atom.Int(1), new Atom.Text("a"))));

  private final Random random;
  private final Context context;

  TermGenerator(Random random, Context context) {
    this.random = random;
    this.context = context;
  }

  Condition comparison() {
    Relation relation = Relation.values()[random.nextInt(Relation.values().length)];
    Term left = relation.isOrder() ? integer(2) : any(2);
    return new Condition.Compare(
        relation, left, random.nextInt(10) == 0 ? left : relation.isOrder() ? integer(1) : any(1));
  }

  Term any(int depth) {
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(10)) {
      case 0 -> new Term.Constant(LABELS.get(random.nextInt(LABELS.size())));
      case 1, 2 -> label();
      case 3 -> new Term.Binary(Term.Operator.JOIN_LISTS, any(depth - 1), any(depth - 1));
      case 4 ->
          new Term.Binary(
              Term.Operator.JOIN_STRINGS, any(depth - 1), new Term.Constant(Label.of("a")));
      case 5 -> new Term.Index(any(depth - 1), random.nextInt(4) - 2);
      case 6 ->
          new Term.Slice(
              any(depth - 1),
              random.nextBoolean(),
              random.nextInt(3) - 1,
              random.nextBoolean() ? Term.Slice.END : random.nextInt(4) - 1);
      default -> integer(depth);
    };
  }

  private Term integer(int depth) {
    return switch (depth == 0 ? random.nextInt(4) : random.nextInt(7)) {
      case 0 -> Terms.of(random.nextInt(4) - 1);
      case 1, 2 -> label();
      case 3 ->
          context.nodes() == 0
              ? Terms.of(1)
              : new Term.Degree(Slot.node(random.nextInt(context.nodes())), random.nextBoolean());
      case 4 -> new Term.Unary(Term.Function.values()[random.nextInt(4)], any(depth - 1));
      default ->
          new Term.Binary(
              Term.Operator.values()[random.nextInt(5)], integer(depth - 1), integer(depth - 1));
    };
  }

  private Term label() {
    if (context.nodes() == 0) {
      return Terms.of(2);
    }
    int item = random.nextInt(context.nodes() + context.edges());
    return new Term.LabelOf(
        item < context.nodes() ? Slot.node(item) : Slot.edge(item - context.nodes()));
  }
}
