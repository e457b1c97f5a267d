package graft.internal.contracts.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Pattern;
import com.microsoft.z3.UninterpretedSort;
import graft.internal.semantics.graph.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Writes formulas for Z3. Nodes and edges are uninterpreted sorts, which Z3 takes to be non-empty,
 * so a flag for each says whether the graph has any. Paths and sets are uninterpreted relations.
 * Every graph, with its true paths, gives a model of what it satisfies.
 */
final class Z3Encoding {
  private final Context z3;
  private final SmtSymbols symbols;
  private final AttributeEncoding attributes;
  private final Map<ItemTerm.Name, Expr<?>> bound = new HashMap<>();

  Z3Encoding(Context z3, SmtFormula whole) {
    this.z3 = z3;
    symbols = new SmtSymbols(z3);
    attributes = new AttributeEncoding(z3, symbols, whole);
  }

  AttributeEncoding attributes() {
    return attributes;
  }

  UninterpretedSort sort(Sort sort) {
    return z3.mkUninterpretedSort(sort.name());
  }

  Expr<UninterpretedSort> end(Expr<?> edge, boolean isTarget) {
    return symbols.apply(isTarget ? "target" : "source", sort(Sort.NODE), edge);
  }

  BoolExpr inhabited(Sort sort) {
    return symbols.test(sort);
  }

  BoolExpr of(SmtFormula formula) {
    if (formula instanceof SmtFormula.Not not) {
      return z3.mkNot(of(not.operand()));
    } else if (formula instanceof SmtFormula.Junction junction) {
      BoolExpr[] operands = junction.operands().stream().map(this::of).toArray(BoolExpr[]::new);
      if (operands.length == 0) {
        // SMT-LIB has no empty conjunction or disjunction.
        return z3.mkBool(junction.all());
      }
      return junction.all() ? z3.mkAnd(operands) : z3.mkOr(operands);
    } else if (formula instanceof SmtFormula.Exists exists) {
      return exists(exists);
    } else if (formula instanceof SmtFormula.Inhabited inhabited) {
      return inhabited(inhabited.sort());
    } else if (formula instanceof SmtFormula.Same same) {
      return z3.mkEq(of(same.left()), of(same.right()));
    } else if (formula instanceof SmtFormula.In in) {
      return relation(in.set(), in.parameters(), in.item());
    } else if (formula instanceof SmtFormula.Path path) {
      return relation(
          path.filter().barring(List.of()), path.filter().barred(), path.from(), path.to());
    } else if (formula instanceof SmtFormula.HasLabel has) {
      return attributes.has(of(has.item()), has.spec());
    }
    SmtFormula.Compare compare = (SmtFormula.Compare) formula;
    return attributes.compare(
        compare.comparison(), slot -> of(Objects.requireNonNull(compare.items().get(slot))));
  }

  private BoolExpr relation(Object key, List<ItemTerm> parameters, ItemTerm... items) {
    return symbols.test(
        key,
        Stream.concat(parameters.stream(), Stream.of(items)).map(this::of).toArray(Expr<?>[]::new));
  }

  private Expr<?> of(ItemTerm item) {
    if (item instanceof ItemTerm.End end) {
      return end(of(end.edge()), end.isTarget());
    }
    return item.isGround()
        ? symbols.apply(item, sort(item.sort()))
        : Objects.requireNonNull(bound.get(item.name()));
  }

  /** A node that is the end of an edge needs no variable, which spares Z3 many instances. */
  private BoolExpr exists(SmtFormula.Exists exists) {
    Map<ItemTerm, ItemTerm> ends = new LinkedHashMap<>();
    List<SmtFormula> conjuncts =
        exists.body() instanceof SmtFormula.Junction and && and.all()
            ? and.operands()
            : List.of(exists.body());
    for (SmtFormula part : conjuncts) {
      if (part instanceof SmtFormula.Same same
          && same.left() instanceof ItemTerm.End
          && same.right() instanceof ItemTerm.Name node
          && exists.variables().contains(node)) {
        ends.putIfAbsent(node, same.left());
      }
    }
    List<Expr<?>> variables = new ArrayList<>();
    List<Expr<?>> guards = new ArrayList<>();
    for (ItemTerm.Name variable : exists.variables()) {
      if (!ends.containsKey(variable)) {
        Expr<?> symbol = symbols.apply(variable, sort(variable.sort()));
        bound.put(variable, symbol);
        variables.add(symbol);
        conjuncts.stream()
            .filter(part -> InstantiationDepth.guards(part, variable))
            .limit(1)
            .forEach(guard -> guards.add(of(guard)));
      }
    }
    ends.forEach((node, end) -> bound.put(node.name(), of(end)));
    BoolExpr body = of(exists.body());
    exists.variables().forEach(bound::remove);
    List<BoolExpr> parts = new ArrayList<>();
    exists.variables().stream()
        .map(ItemTerm.Name::sort)
        .distinct()
        .forEach(sort -> parts.add(inhabited(sort)));
    // A guard is the trigger, so that items beyond the instantiation depth cause no instance.
    boolean guarded = guards.size() == variables.size();
    if (!variables.isEmpty()) {
      Pattern[] trigger =
          guarded ? new Pattern[] {z3.mkPattern(guards.toArray(Expr<?>[]::new))} : null;
      body = z3.mkExists(variables.toArray(Expr<?>[]::new), body, 1, trigger, null, null, null);
    }
    parts.add(body);
    return z3.mkAnd(parts.toArray(BoolExpr[]::new));
  }
}
