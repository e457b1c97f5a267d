package graft.internal.contracts.inputs;

import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.store.Encoder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The graphs on which to try a triple: pairwise non-isomorphic, and in a repeatable order. */
public record Inputs(
    Kind kind, @Nullable Bound bound, List<HostGraph> given, int count, long seed) {
  /** A bound may hold fewer graphs than were asked for, so drawing stops after so many repeats. */
  private static final int REPEATS_IN_A_ROW = 1000;

  /** Where the graphs come from. */
  public enum Kind {
    GIVEN,
    BOUNDED,
    RANDOM
  }

  /** A graph, and a form that it shares with exactly the graphs isomorphic to it. */
  public record Listed<F>(HostGraph graph, F form) {}

  /** Gives graphs that are not enumerated one by one, and then null. */
  public interface Listing<F> {
    @Nullable Listed<F> next();
  }

  /** The first graph of each isomorphism class in the list, with its ids. */
  public static Inputs given(List<HostGraph> graphs) {
    return new Inputs(Kind.GIVEN, null, graphs, graphs.size(), 0);
  }

  /** Every graph within the bound, by the number of nodes and then of edges. */
  public static Inputs bounded(Bound bound) {
    return new Inputs(Kind.BOUNDED, bound, List.of(), 0, 0);
  }

  /** So many graphs within the bound, or fewer if new ones stop turning up. */
  public static Inputs random(Bound bound, int count, long seed) {
    return new Inputs(Kind.RANDOM, bound, List.of(), count, seed);
  }

  /** The bound that another process needs in order to enumerate a share of these inputs. */
  public @Nullable Bound enumerated() {
    return kind == Kind.BOUNDED ? bound : null;
  }

  /** The labels that generated graphs have on items of this sort. */
  public List<Label> labels(Sort sort) {
    return bound == null ? List.of() : sort == Sort.NODE ? bound.nodeLabels() : bound.edgeLabels();
  }

  /** Writes the same bytes exactly for the same inputs, up to isomorphism. */
  public void identify(Encoder out, Budget budget) {
    out.count(kind.ordinal());
    out.count(count);
    out.number(seed);
    if (bound != null) {
      bound.write(out);
    }
    PortableForms portable = new PortableForms(List.of());
    Canonicaliser canonicaliser = new Canonicaliser(budget);
    given.forEach(graph -> out.bytes(portable.of(graph, canonicaliser)));
  }

  /** Offers each graph until the consumer returns false. It may keep them, but not change them. */
  public void forEach(Budget budget, Predicate<HostGraph> consumer) {
    forEach(budget, InputPosition.FIRST, InputPosition.END, input -> consumer.test(input.graph()));
  }

  /** Likewise, from the first position up to the second, which is left out. */
  public void forEach(
      Budget budget, InputPosition from, InputPosition to, Predicate<Input> consumer) {
    if (kind == Kind.BOUNDED) {
      new GraphEnumeration(Objects.requireNonNull(bound), budget, from, to, consumer).run();
      return;
    }
    // A single graph, which may be very large, needs no canonical form.
    Function<HostGraph, ?> formOf = count == 1 ? graph -> 0 : new Canonicaliser(budget)::of;
    Listing<?> listing = listing(formOf);
    for (int index = 0; from.compareTo(to) < 0 && index < to.choice(0); index++) {
      budget.poll();
      Listed<?> next = listing.next();
      if (next == null
          || (index >= from.choice(0)
              && !consumer.test(new Input(new InputPosition(index), next.graph)))) {
        return;
      }
    }
  }

  /** The input at a position that an input has. */
  public Input at(InputPosition position, Budget budget) {
    List<Input> found = new ArrayList<>();
    forEach(budget, position, position.next(), input -> !found.add(input));
    return found.get(0);
  }

  /** Given or random graphs, with their {@link PortableForms}. Each one's position is its index. */
  public Listing<ByteBuffer> portableListing(Budget budget) {
    PortableForms portable = new PortableForms(List.of());
    Canonicaliser canonicaliser = new Canonicaliser(budget);
    return listing(graph -> ByteBuffer.wrap(portable.of(graph, canonicaliser)));
  }

  private <F> Listing<F> listing(Function<HostGraph, F> formOf) {
    Set<F> seen = new HashSet<>();
    Iterator<HostGraph> graphs =
        bound == null
            ? given.iterator()
            : Stream.generate(new RandomGraphs(bound, seed)::next).iterator();
    int mostRepeats = bound == null ? count : REPEATS_IN_A_ROW;
    return () -> {
      for (int repeats = 0;
          seen.size() < count && repeats < mostRepeats && graphs.hasNext();
          repeats++) {
        HostGraph graph = graphs.next();
        F form = formOf.apply(graph);
        if (seen.add(form)) {
          return new Listed<>(graph, form);
        }
      }
      return null;
    };
  }
}
