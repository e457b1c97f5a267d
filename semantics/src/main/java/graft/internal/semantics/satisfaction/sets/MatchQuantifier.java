package graft.internal.semantics.satisfaction.sets;

import graft.internal.semantics.eval.MatchSearch;
import graft.internal.semantics.eval.MatchVisitor;

/** A quantifier over the matches of a pattern, which is grounded match by match. */
abstract class MatchQuantifier extends NnfFormula implements MatchVisitor {
  final MatchSearch search;
  final NnfFormula body;

  private MatchQuantifier(Grounder grounder, MatchSearch search, NnfFormula body) {
    super(grounder);
    this.search = search;
    this.body = body;
  }

  /** Grounds the body at each match, until {@link #stopsAt} says so; tells whether it did. */
  final boolean visitAll(int[] slots) {
    long outer = grounder.scope;
    boolean stopped = search.find(slots, this);
    grounder.scope = outer;
    return stopped;
  }

  @Override
  final boolean isLarge() {
    return true;
  }

  /** {@code forall}: the clauses of the body, for each match. */
  static final class Every extends MatchQuantifier {
    private int currentGuard;

    Every(Grounder grounder, MatchSearch search, NnfFormula body) {
      super(grounder, search, body);
    }

    @Override
    boolean emit(int guard, int[] slots) {
      currentGuard = guard;
      return !visitAll(slots);
    }

    @Override
    public boolean stopsAt(int[] match) {
      grounder.enter();
      return !body.require(currentGuard, match);
    }
  }

  /** {@code exists}: one clause, with a literal for each match. */
  static final class Some extends MatchQuantifier {
    Some(Grounder grounder, MatchSearch search, NnfFormula body) {
      super(grounder, search, body);
    }

    @Override
    boolean emit(int guard, int[] slots) {
      int from = grounder.pending.size();
      return grounder.close(from, guard, visitAll(slots));
    }

    @Override
    boolean offer(int[] slots) {
      return visitAll(slots);
    }

    @Override
    public boolean stopsAt(int[] match) {
      grounder.enter();
      return body.offer(match);
    }
  }
}
