package graft.internal.contracts.mso;

import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.size.SizeMeter;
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

  private final SizeMeter meter;

  /** The variables in scope, with those that a named constraint cannot see. */
  private final Set<String> taken;

  private final List<String> nodes = new ArrayList<>();
  private final List<String> edges = new ArrayList<>();
  private final List<String> sets = new ArrayList<>();
  private Location location;

  private Form(SizeMeter meter, Set<String> taken, Location location) {
    this.meter = meter;
    this.taken = taken;
    this.location = location;
  }

  public static MsoFormula of(Condition constraint, SizeLimits limits) {
    return new Form(SizeMeter.ofTranslation(limits), new HashSet<>(), Location.NOWHERE)
        .translate(constraint);
  }

  private MsoFormula translate(Condition condition) {
    meter.add(1, taken.size());
    return switch (condition.kind()) {
      case TRUTH -> new MsoFormula.Truth(((Condition.Truth) condition).value());
      case NOT -> MsoFormulas.not(translate(((Condition.Not) condition).operand()));
      case AND -> MsoFormulas.and(each(((Condition.And) condition).operands()));
      case OR -> new MsoFormula.Or(each(((Condition.Or) condition).operands()));
      case IFF -> {
        Condition.Iff iff = (Condition.Iff) condition;
        yield new MsoFormula.Iff(translate(iff.left()), translate(iff.right()));
      }
      case EXISTS -> {
        Condition.Exists exists = (Condition.Exists) condition;
        yield items(exists, exists.pattern().slots(), 0);
      }
      case EXISTS_SET -> {
        Condition.ExistsSet exists = (Condition.ExistsSet) condition;
        String set = bind(sets, exists.name(), "X");
        MsoFormula body = translate(exists.body());
        unbind(sets);
        yield new MsoFormula.Exists(
            set, exists.sort() == Sort.NODE ? MsoFormula.Domain.VS : MsoFormula.Domain.ES, body);
      }
      case MEMBER -> {
        Condition.Member member = (Condition.Member) condition;
        yield new MsoFormula.Member(
            new MsoFormula.Variable(name(member.item())), sets.get(member.set()));
      }
      case PATH -> {
        Condition.Path path = (Condition.Path) condition;
        meter.add(12 + path.via().size() + path.barred().size(), taken.size());
        yield MsoFormulas.path(path, this::name, fresh("R"), fresh("e"));
      }
      case HAS_LABEL -> {
        Condition.HasLabel atom = (Condition.HasLabel) condition;
        yield spec(atom.item(), atom.spec());
      }
      case DIRECTED -> {
        Condition.Directed atom = (Condition.Directed) condition;
        yield MsoFormulas.directed(name(atom.edge()), name(atom.source()), name(atom.target()));
      }
      case COMPARE -> comparison((Condition.Compare) condition);
      case CONSTRAINT_REF -> {
        Condition.ConstraintRef ref = (Condition.ConstraintRef) condition;
        Form inner = new Form(meter, taken, location);
        for (int argument : ref.arguments()) {
          inner.nodes.add(name(argument));
        }
        yield inner.translate(ref.constraint().body());
      }
      case LOCATED -> {
        Condition.Located located = (Condition.Located) condition;
        Location outer = location;
        location = located.location();
        MsoFormula body = translate(located.body());
        location = outer;
        yield body;
      }
    };
  }

  private List<MsoFormula> each(List<Condition> operands) {
    return operands.stream().map(this::translate).toList();
  }

  private MsoFormula items(Condition.Exists exists, int[] slots, int position) {
    if (position == slots.length) {
      return translate(exists.body());
    }
    int slot = slots[position];
    Pattern.Item item = exists.pattern().item(slot);
    List<String> peers = Slot.isNode(slot) ? nodes : edges;
    String name = bind(peers, item.name(), Slot.isNode(slot) ? "v" : "e");
    meter.add(peers.size(), taken.size());
    List<MsoFormula> parts = new ArrayList<>();
    if (item instanceof Pattern.Edge edge) {
      String source = name(edge.source());
      String target = name(edge.target());
      MsoFormula along = MsoFormulas.directed(name, source, target);
      parts.add(
          edge.directed()
              ? along
              : new MsoFormula.Or(List.of(along, MsoFormulas.directed(name, target, source))));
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
