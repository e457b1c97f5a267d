package graft.internal.semantics.explore;

import graft.internal.semantics.collect.PagedIntList;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Contract;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a program into {@link ProgramPoint}s, as they are reached: calls are unfolded, and all of
 * them at once could be exponentially many.
 */
public final class ControlFlowGraph implements Stored {
  private final List<ProgramPoint> points = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** The links that have been followed, in order, which decides the numbers of the points. */
  private final PagedIntList followed = new PagedIntList();

  private final Link start;
  public final StoragePolicy storage;

  private record Scope(int depth, Link onBreak, List<Contract> inForce) {
    Scope inner(Link breakTo) {
      return new Scope(depth + 1, breakTo, inForce);
    }

    Scope under(List<Contract> contracts) {
      List<Contract> all = new ArrayList<>(inForce);
      all.addAll(contracts);
      return new Scope(depth, onBreak, List.copyOf(all));
    }
  }

  /** A reference to a point that may not exist yet. */
  public final class Link {
    private final int number = links.size();
    private final @Nullable Function<Link, Link> unfold;
    private @Nullable ProgramPoint point;

    private Link(ProgramPoint point) {
      this.unfold = null;
      this.point = point;
      links.add(this);
    }

    private Link(Function<Link, Link> unfold) {
      this.unfold = unfold;
      links.add(this);
    }

    /** The point, if somebody has asked for it. Changes nothing, so workers may call it. */
    @Nullable ProgramPoint known() {
      return point;
    }

    public ProgramPoint point() {
      if (point != null) {
        return point;
      }
      followed.add(number);
      List<Link> passed = new ArrayList<>();
      Link link = this;
      while (link.point == null) {
        passed.add(link);
        link = Objects.requireNonNull(link.unfold).apply(link);
      }
      ProgramPoint found = link.point;
      for (Link alias : passed) {
        alias.point = found;
      }
      return found;
    }
  }

  public ControlFlowGraph(Program program) {
    storage = new StoragePolicy(program);
    Link end = end(0);
    start = link(new Command.Call(program), end, new Scope(0, end, List.of()));
  }

  public ProgramPoint start() {
    return start.point();
  }

  public ProgramPoint point(int number) {
    return points.get(number);
  }

  /** Unfolds everything, in an order that is the same in every process. False if it is too much. */
  public boolean unfoldAll(int mostPoints) {
    start();
    for (int next = 0; next < points.size() && points.size() <= mostPoints; next++) {
      ProgramPoint point = points.get(next);
      point.options().forEach(Link::point);
      Stream.of(point.success(), point.failure()).filter(Objects::nonNull).forEach(Link::point);
    }
    return points.size() <= mostPoints;
  }

  private Link link(Command command, Link next, Scope scope) {
    return new Link(self -> unfold(command, self, next, scope));
  }

  private Link unfold(Command command, Link self, Link next, Scope scope) {
    return switch (command.kind()) {
      case APPLY ->
          search(
              ProgramPoint.Kind.APPLY,
              List.of(),
              ((Command.Apply) command).rules(),
              scope,
              next,
              null);
      case SEQUENCE -> sequence(((Command.Sequence) command).parts(), next, scope);
      case CHOICE -> choice(((Command.Choice) command).options(), next, scope);
      case BRANCH -> branch((Command.Branch) command, next, scope);
      case LOOP -> loop((Command.Loop) command, self, next, scope);
      case CALL -> call(((Command.Call) command).program(), next, scope);
      case ASSERT -> check(List.of(((Command.Assert) command).contract()), scope.depth, next);
      case SKIP -> next;
      case BREAK -> scope.onBreak;
    };
  }

  private Link sequence(List<Command> parts, Link next, Scope scope) {
    Link rest = next;
    for (int i = parts.size() - 1; i >= 0; i--) {
      rest = link(parts.get(i), rest, scope);
    }
    return rest;
  }

  private Link choice(List<Command> options, Link next, Scope scope) {
    List<Link> starts = new ArrayList<>();
    for (Command option : options) {
      starts.add(link(option, next, scope));
    }
    return move(ProgramPoint.Kind.CHOOSE, scope.depth, List.of(), starts, null, null);
  }

  private Link branch(Command.Branch branch, Link next, Scope scope) {
    Link then = link(branch.then(), next, scope);
    Link otherwise = link(branch.otherwise(), next, scope);
    boolean keeps = branch.keepsGuard();
    if (bare(branch.guard()) instanceof Command.Apply apply) {
      ProgramPoint.Kind kind = keeps ? ProgramPoint.Kind.APPLY : ProgramPoint.Kind.TEST;
      return search(kind, List.of(), apply.rules(), scope, then, otherwise);
    }
    Link exit = keeps ? then : end(scope.depth + 1);
    Link guard = link(branch.guard(), exit, scope.inner(exit));
    return move(
        ProgramPoint.Kind.ENTER,
        scope.depth,
        List.of(),
        List.of(guard),
        keeps ? null : then,
        otherwise);
  }

  private Link loop(Command.Loop loop, Link head, Link next, Scope scope) {
    List<Contract> invariants = loop.invariants();
    Scope within = scope.under(invariants);
    if (bare(loop.body()) instanceof Command.Apply apply) {
      return search(ProgramPoint.Kind.APPLY, invariants, apply.rules(), within, head, next);
    }
    Link body = link(loop.body(), head, within.inner(check(invariants, scope.depth, next)));
    return move(ProgramPoint.Kind.ENTER, scope.depth, invariants, List.of(body), null, next);
  }

  private Link call(Program program, Link next, Scope scope) {
    List<Contract> ensures = program.ensures();
    Scope within =
        new Scope(scope.depth, check(ensures, scope.depth, scope.onBreak), scope.inForce);
    Link body = link(program.body(), check(ensures, scope.depth, next), within.under(ensures));
    return check(program.requires(), scope.depth, body);
  }

  /** The command without calls that check nothing and sequences of one part around it. */
  static Command bare(Command command) {
    Command inner = command;
    while (true) {
      if (inner instanceof Command.Call call
          && call.program().requires().isEmpty()
          && call.program().ensures().isEmpty()) {
        inner = call.program().body();
      } else if (inner instanceof Command.Sequence sequence && sequence.parts().size() == 1) {
        inner = sequence.parts().get(0);
      } else {
        return inner;
      }
    }
  }

  private Link check(List<Contract> contracts, int depth, Link next) {
    Link rest = next;
    for (int i = contracts.size() - 1; i >= 0; i--) {
      rest =
          move(
              ProgramPoint.Kind.CHECK, depth, List.of(contracts.get(i)), List.of(rest), null, null);
    }
    return rest;
  }

  private Link end(int depth) {
    return move(ProgramPoint.Kind.END, depth, List.of(), List.of(), null, null);
  }

  private Link search(
      ProgramPoint.Kind kind,
      List<Contract> contracts,
      List<Rule> rules,
      Scope scope,
      Link success,
      @Nullable Link failure) {
    int number = points.size();
    int depth = scope.depth;
    return add(
        new ProgramPoint(
            number, kind, depth, contracts, rules, scope.inForce, List.of(), success, failure));
  }

  private Link move(
      ProgramPoint.Kind kind,
      int depth,
      List<Contract> contracts,
      List<Link> options,
      @Nullable Link success,
      @Nullable Link failure) {
    return add(
        new ProgramPoint(
            points.size(),
            kind,
            depth,
            contracts,
            List.of(),
            List.of(),
            options,
            success,
            failure));
  }

  private Link add(ProgramPoint point) {
    points.add(point);
    return new Link(point);
  }

  @Override
  public void save(Encoder out) {
    followed.save(out);
  }

  @Override
  public void restore(Decoder in) {
    PagedIntList saved = new PagedIntList();
    saved.restore(in);
    for (int i = 0; i < saved.size(); i++) {
      links.get(saved.get(i)).point();
    }
  }
}
