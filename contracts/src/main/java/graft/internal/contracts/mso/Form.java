package graft.internal.contracts.mso;

import graft.internal.contracts.wlp.Limits;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Look;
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

  public static Formula of(Condition constraint, Limits limits) {
    return new Form(new Allowance(limits), new HashSet<>(), Location.NOWHERE).translate(constraint);
  }

  private Formula translate(Condition condition) {
    allowance.spend(1, taken.size());
    if (condition instanceof Condition.At at) {
      Location outer = location;
      location = at.location();
      Formula body = translate(at.body());
      location = outer;
      return body;
    } else if (condition instanceof Condition.Not not) {
      return Formulas.not(translate(not.operand()));
    } else if (condition instanceof Condition.And and) {
      return Formulas.and(each(and.operands()));
    } else if (condition instanceof Condition.Or or) {
      return new Formula.Or(each(or.operands()));
    } else if (condition instanceof Condition.Iff iff) {
      return new Formula.Iff(translate(iff.left()), translate(iff.right()));
    } else if (condition instanceof Condition.Exists exists) {
      return items(exists, exists.pattern().slots(), 0);
    } else if (condition instanceof Condition.ExistsSet exists) {
      String set = bind(sets, exists.name(), "X");
      Formula body = translate(exists.body());
      unbind(sets);
      return new Formula.Exists(
          set, exists.sort() == Sort.NODE ? Formula.Domain.VS : Formula.Domain.ES, body);
    } else if (condition instanceof Condition.Use use) {
      Form inner = new Form(allowance, taken, location);
      for (int argument : use.arguments()) {
        inner.nodes.add(name(argument));
      }
      return inner.translate(use.constraint().body());
    }
    return atom(condition);
  }

  private List<Formula> each(List<Condition> operands) {
    List<Formula> results = new ArrayList<>();
    for (Condition operand : operands) {
      results.add(translate(operand));
    }
    return results;
  }

  private Formula items(Condition.Exists exists, int[] slots, int position) {
    if (position == slots.length) {
      return translate(exists.body());
    }
    int slot = slots[position];
    Pattern.Item item = exists.pattern().item(slot);
    List<String> peers = Slot.isNode(slot) ? nodes : edges;
    String name = bind(peers, item.name(), Slot.isNode(slot) ? "v" : "e");
    allowance.spend(peers.size(), taken.size());
    List<Formula> parts = new ArrayList<>();
    if (item instanceof Pattern.Edge edge) {
      String source = name(edge.source());
      String target = name(edge.target());
      Formula along = Formulas.runs(name, source, target);
      parts.add(
          edge.directed()
              ? along
              : new Formula.Or(List.of(along, Formulas.runs(name, target, source))));
    }
    for (String peer : peers.subList(0, peers.size() - 1)) {
      parts.add(Formulas.not(Formulas.same(name, peer)));
    }
    parts.add(look(slot, item.look()));
    parts.add(items(exists, slots, position + 1));
    unbind(peers);
    return new Formula.Exists(
        name, Slot.isNode(slot) ? Formula.Domain.V : Formula.Domain.E, Formulas.and(parts));
  }

  private Formula atom(Condition condition) {
    if (condition instanceof Condition.Member member) {
      return new Formula.Member(new Formula.Variable(name(member.item())), sets.get(member.set()));
    } else if (condition instanceof Condition.Has has) {
      return look(has.item(), has.look());
    } else if (condition instanceof Condition.Runs runs) {
      return Formulas.runs(name(runs.edge()), name(runs.source()), name(runs.target()));
    } else if (condition instanceof Condition.Reach reach) {
      allowance.spend(12 + reach.via().size() + reach.barred().size(), taken.size());
      return Formulas.path(reach, this::name, fresh("R"), fresh("e"));
    } else if (condition instanceof Condition.Compare compare) {
      return comparison(compare);
    }
    return new Formula.Truth(((Condition.Truth) condition).value());
  }

  private Formula comparison(Condition.Compare compare) {
    boolean flipped = compare.left() instanceof Term.Constant;
    if (!compare.relation().isOrder()
        && (flipped ? compare.right() : compare.left()) instanceof Term.LabelOf label
        && (flipped ? compare.left() : compare.right()) instanceof Term.Constant constant) {
      Formula test = look(label.item(), Look.of(constant.value()));
      return compare.relation() == Relation.EQUAL ? test : Formulas.not(test);
    }
    throw new Inexpressible("this comparison of attribute terms", location);
  }

  private Formula look(int slot, Look look) {
    if (look.mark() != null) {
      throw new Inexpressible("the mark #" + look.mark().word(), location);
    } else if (look.root() != null) {
      throw new Inexpressible(look.root() ? "#root" : "#unrooted", location);
    }
    return look.label() == null
        ? Formulas.TRUE
        : new Formula.Labelled(new Formula.Variable(name(slot)), look.label());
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
