package graft.internal.contracts.mso;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Slot;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The paper's Form: a graph satisfies a constraint c exactly when it satisfies the sentence {@code
 * Form.of(c)}.
 *
 * <p>Each item of a pattern becomes a variable that differs from the others of its sort in scope.
 * The constraint need not be in normal form: a path becomes its formula at once, and the body of a
 * named constraint keeps its variables apart from its arguments only, so it needs no overlaps.
 */
public final class Form {
  /** The constraint speaks of something that the logic has no symbol for. */
  public static final class Inexpressible extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Location location;
    private final String what;

    Inexpressible(String what, Location location) {
      super(what);
      this.what = what;
      this.location = location;
    }

    public String what() {
      return what;
    }

    public Location location() {
      return location;
    }
  }

  private final Allowance allowance;

  /** The variables in scope, with those that a named constraint cannot see. */
  private final Set<String> taken;

  private final List<String> nodes = new ArrayList<>();
  private final List<String> edges = new ArrayList<>();
  private final List<String> sets = new ArrayList<>();
  private Location location;

  private Form(Allowance allowance, Set<String> taken, Location location) {
    this.allowance = allowance;
    this.taken = taken;
    this.location = location;
  }

  public static MsoFormula of(Condition constraint, SizeLimits limits) {
    return new Form(new Allowance(limits), new HashSet<>(), Location.NOWHERE).translate(constraint);
  }

  private MsoFormula translate(Condition condition) {
    allowance.spend(1, taken.size());
    if (condition instanceof Condition.Located at) {
      Location outer = location;
      location = at.location();
      MsoFormula body = translate(at.body());
      location = outer;
      return body;
    } else if (condition instanceof Condition.Not not) {
      return MsoFormulas.not(translate(not.operand()));
    } else if (condition instanceof Condition.And and) {
      return MsoFormulas.and(each(and.operands()));
    } else if (condition instanceof Condition.Or or) {
      return new MsoFormula.Or(each(or.operands()));
    } else if (condition instanceof Condition.Iff iff) {
      return new MsoFormula.Iff(translate(iff.left()), translate(iff.right()));
    } else if (condition instanceof Condition.Exists exists) {
      return items(exists, exists.pattern().slots(), 0);
    } else if (condition instanceof Condition.ExistsSet exists) {
      String set = bind(sets, exists.name(), "X");
      MsoFormula body = translate(exists.body());
      unbind(sets);
      return new MsoFormula.Exists(
          set, exists.sort() == Sort.NODE ? MsoFormula.Domain.VS : MsoFormula.Domain.ES, body);
    } else if (condition instanceof Condition.ConstraintRef use) {
      Form inner = new Form(allowance, taken, location);
      for (int argument : use.arguments()) {
        inner.nodes.add(name(argument));
      }
      return inner.translate(use.constraint().body());
    }
    return atom(condition);
  }

  private List<MsoFormula> each(List<Condition> operands) {
    List<MsoFormula> results = new ArrayList<>();
    for (Condition operand : operands) {
      results.add(translate(operand));
    }
    return results;
  }

  private MsoFormula items(Condition.Exists exists, int[] slots, int position) {
    if (position == slots.length) {
      return translate(exists.body());
    }
    int slot = slots[position];
    Pattern.Item item = exists.pattern().item(slot);
    List<String> peers = Slot.isNode(slot) ? nodes : edges;
    String name = bind(peers, item.name(), Slot.isNode(slot) ? "v" : "e");
    allowance.spend(peers.size(), taken.size());
    List<MsoFormula> parts = new ArrayList<>();
    if (item instanceof Pattern.Edge edge) {
      String source = name(edge.source());
      String target = name(edge.target());
      MsoFormula along = MsoFormulas.runs(name, source, target);
      parts.add(
          edge.directed()
              ? along
              : new MsoFormula.Or(List.of(along, MsoFormulas.runs(name, target, source))));
    }
    for (String peer : peers.subList(0, peers.size() - 1)) {
      parts.add(MsoFormulas.not(MsoFormulas.same(name, peer)));
    }
    parts.add(spec(slot, item.spec()));
    parts.add(items(exists, slots, position + 1));
    unbind(peers);
    return new MsoFormula.Exists(
        name,
        Slot.isNode(slot) ? MsoFormula.Domain.V : MsoFormula.Domain.E,
        MsoFormulas.and(parts));
  }

  private MsoFormula atom(Condition condition) {
    if (condition instanceof Condition.Member member) {
      return new MsoFormula.Member(
          new MsoFormula.Variable(name(member.item())), sets.get(member.set()));
    } else if (condition instanceof Condition.HasLabel has) {
      return spec(has.item(), has.spec());
    } else if (condition instanceof Condition.Directed runs) {
      return MsoFormulas.runs(name(runs.edge()), name(runs.source()), name(runs.target()));
    } else if (condition instanceof Condition.Path reach) {
      allowance.spend(12 + reach.via().size() + reach.barred().size(), taken.size());
      return MsoFormulas.path(reach, this::name, fresh("R"), fresh("e"));
    } else if (condition instanceof Condition.Compare compare) {
      return comparison(compare);
    }
    return new MsoFormula.Truth(((Condition.Truth) condition).value());
  }

  private MsoFormula comparison(Condition.Compare compare) {
    boolean flipped = compare.left() instanceof Term.Constant;
    if (!compare.relation().isOrder()
        && (flipped ? compare.right() : compare.left()) instanceof Term.LabelOf label
        && (flipped ? compare.left() : compare.right()) instanceof Term.Constant constant) {
      MsoFormula test = spec(label.item(), LabelSpec.of(constant.value()));
      return compare.relation() == Relation.EQUAL ? test : MsoFormulas.not(test);
    }
    throw new Inexpressible("this comparison of attribute terms", location);
  }

  private MsoFormula spec(int slot, LabelSpec spec) {
    if (spec.mark() != null) {
      throw new Inexpressible("the mark #" + spec.mark().word(), location);
    } else if (spec.root() != null) {
      throw new Inexpressible(spec.root() ? "#root" : "#unrooted", location);
    }
    return spec.label() == null
        ? MsoFormulas.TRUE
        : new MsoFormula.Labelled(new MsoFormula.Variable(name(slot)), spec.label());
  }

  private String name(int slot) {
    return (Slot.isNode(slot) ? nodes : edges).get(Slot.index(slot));
  }

  private String bind(List<String> variables, String hint, String fallback) {
    String name = fresh(hint.isEmpty() ? fallback : hint);
    taken.add(name);
    variables.add(name);
    return name;
  }

  private void unbind(List<String> variables) {
    taken.remove(variables.remove(variables.size() - 1));
  }

  private String fresh(String stem) {
    String name = stem;
    for (int number = 1; taken.contains(name); number++) {
      name = stem + number;
    }
    return name;
  }
}
