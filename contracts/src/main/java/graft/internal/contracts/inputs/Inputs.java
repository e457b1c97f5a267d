package graft.internal.contracts.inputs;

import graft.internal.semantics.canon.CanonicalForm;
import graft.internal.semantics.canon.Canonicaliser;
import graft.internal.semantics.canon.PortableForms;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.store.Encoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The graphs on which to try a triple: pairwise non-isomorphic, and in a repeatable order. */
public final class Inputs {
  /** A bound may hold fewer graphs than were asked for, so drawing stops after so many repeats. */
  private static final int REPEATS_IN_A_ROW = 1000;

  /** Where the graphs come from. */
  public enum Kind {
    GIVEN,
    BOUNDED,
    RANDOM
  }

  /** Gives graphs that are not enumerated one by one, and then null. */
  public interface Listing {
    @Nullable HostGraph next();
  }

  private final Kind kind;
  private final @Nullable Bound bound;
  private final List<HostGraph> given;
  private final int count;
  private final long seed;

  private Inputs(Kind kind, @Nullable Bound bound, List<HostGraph> given, int count, long seed) {
    this.kind = kind;
    this.bound = bound;
    this.given = given;
    this.count = count;
    this.seed = seed;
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

  public Kind kind() {
    return kind;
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
    Listing listing = from.compareTo(to) < 0 ? listing(budget) : () -> null;
    for (int index = 0; index < to.choice(0); index++) {
      budget.poll();
      HostGraph graph = listing.next();
      if (graph == null
          || (index >= from.choice(0)
              && !consumer.test(new Input(new InputPosition(index), graph)))) {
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

  /** Given or random graphs. The position of each is its index. */
  public Listing listing(Budget budget) {
    Canonicaliser canonicaliser = new Canonicaliser(budget);
    Set<CanonicalForm> seen = new HashSet<>();
    if (kind == Kind.GIVEN) {
      Iterator<HostGraph> graphs = given.iterator();
      return () -> {
        while (graphs.hasNext()) {
          HostGraph graph = graphs.next();
          if (count == 1 || seen.add(canonicaliser.of(graph))) {
            return graph;
          }
        }
        return null;
      };
    }
    RandomGraphs graphs = new RandomGraphs(Objects.requireNonNull(bound), seed);
    return () -> {
      for (int repeats = 0; seen.size() < count && repeats < REPEATS_IN_A_ROW; repeats++) {
        HostGraph graph = graphs.next();
        if (seen.add(canonicaliser.of(graph))) {
          return graph;
        }
      }
      return null;
    };
  }
}
