package graft.internal.contracts.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Sort;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Z3's uninterpreted functions, one for each key and signature. They have numbers, not names. */
final class SmtSymbols {
  private final Context z3;
  private final Map<Object, Integer> numbers = new HashMap<>();

  SmtSymbols(Context z3) {
    this.z3 = z3;
  }

  <R extends Sort> Expr<R> apply(Object key, R range, Expr<?>... arguments) {
    numbers.putIfAbsent(key, numbers.size());
    Sort[] domain = Stream.of(arguments).map(Expr::getSort).toArray(Sort[]::new);
    // Z3 names its own symbols by number too; a prefix keeps these apart.
    return z3.mkFuncDecl("f" + numbers.get(key), domain, range).apply(arguments);
  }

  BoolExpr test(Object key, Expr<?>... arguments) {
    return (BoolExpr) apply(key, z3.getBoolSort(), arguments);
  }
}
