package graft.internal.contracts.inputs;

/** Estimates how many graphs there are within a bound, up to isomorphism. */
public final class GraphCountEstimate {
  private GraphCountEstimate() {}

  /**
   * Divides the graphs on n numbered nodes by n!, which is a little low where they are symmetric.
   */
  public static boolean exceeds(Bound bound, int most) {
    double total = 0;
    double labellings = 1;
    for (int n = 1; n <= bound.nodes() && total <= most && labellings > 0; n++) {
      labellings *= (double) bound.nodeLabels().size() / n;
      double kinds = (double) n * n * bound.edgeLabels().size();
      double multisets = 1;
      for (int m = 1; m <= bound.edges(); m++) {
        multisets *= (kinds + m) / m;
      }
      total += labellings * multisets;
    }
    return total > most;
  }
}
