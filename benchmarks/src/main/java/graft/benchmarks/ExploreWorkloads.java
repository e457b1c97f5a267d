package graft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code explore} beside GROOVE, SLIM and nauty, and on one thread against two. */
final class ExploreWorkloads {
  static final String STATES = "\"states\": *(\\d+)";

  private final Bench bench;
  private final List<Double> leads = new ArrayList<>();

  ExploreWorkloads(Bench bench) {
    this.bench = bench;
  }

  void measure() throws IOException, InterruptedException {
    bench.table("`explore`", "states", "Graft", "peer", "its time", "times as fast");
    beside("digraphs", 5, 9608);
    beside("graphs", 8, 12_346);
    beside("trees", 14, 53_272);
    beside("philosophers", 10, 32_903);
    if (leads.size() > 1) {
      double mean = Math.exp(leads.stream().mapToDouble(Math::log).average().orElseThrow());
      bench.row("geometric mean", "", "", "GROOVE", "", String.format(Locale.ROOT, "%.1f", mean));
    }
    bench.table("`explore` in a 512 MB heap", "states", "2 threads", "1 thread", "times as fast");
    threads("digraphs", 6, 1_540_944);
    threads("trees", 16, 376_464);
    Timing graphs = threads("graphs", 9, 274_668);
    if (graphs != null) {
      labelling(graphs);
    }
  }

  private void beside(String name, int size, long states) throws IOException, InterruptedException {
    if (!bench.wants("explore " + name)) {
      return;
    }
    Timing ours = graft("", name, size, states, 2);
    String groove = bench.peer("GRAFT_GROOVE");
    Timing theirs =
        groove == null
            ? null
            : bench.time(
                groove, Groove.write(name, GraphShapes.of(name, size), bench.file(name + ".gps")));
    if (theirs != null) {
      Bench.agree("GROOVE's count of states", states, theirs.number("States:\\s*(\\d+)"));
      leads.add(theirs.seconds() / ours.seconds());
    }
    row(name + "` " + size, states, ours, "GROOVE", theirs);
    if (name.equals("philosophers")) {
      row(name + "` " + size, states, ours, "SLIM", slim(size, states));
    }
  }

  private void row(String name, long states, Timing ours, String peer, @Nullable Timing theirs) {
    bench.row(
        "`" + name,
        Long.toString(states),
        ours.shown(),
        peer,
        theirs == null ? "skipped" : theirs.shown(),
        theirs == null ? "" : theirs.over(ours));
  }

  /** A fork is an atom linked to the philosophers on either side. */
  private @Nullable Timing slim(int seats, long states) throws IOException, InterruptedException {
    String compiler = bench.peer("GRAFT_LMNTAL");
    String slim = bench.peer("GRAFT_SLIM");
    if (compiler == null || slim == null) {
      return null;
    }
    String table =
        IntStream.range(0, seats)
            .mapToObj(
                i ->
                    "thinking(L%1$s, R%1$s), free(L%1$s, R%2$s)"
                        .formatted(i, (i + seats - 1) % seats))
            .collect(Collectors.joining(", "));
    Files.writeString(
        bench.file("input.lmn"),
        table + ".\n" + Files.readString(bench.program("philosophers.lmn")));
    Files.writeString(
        bench.file("input.il"), bench.prepare(compiler, "--slimcode", "-O3", "input.lmn"));
    Timing timing = bench.time(slim, "--nd", "--use-Ncore=2", "input.il");
    Bench.agree("SLIM's count of states", states, timing.number("stored\\)\\s*=\\s*(\\d+)"));
    return timing;
  }

  private @Nullable Timing threads(String name, int size, long states)
      throws IOException, InterruptedException {
    if (!bench.wants("threads " + name)) {
      return null;
    }
    Timing two = graft("-Xmx512m", name, size, states, 2);
    Timing one = graft("-Xmx512m", name, size, states, 1);
    bench.row(
        "`" + name + "` " + size, Long.toString(states), two.shown(), one.shown(), one.over(two));
    return two;
  }

  private void labelling(Timing ours) throws IOException, InterruptedException {
    String generator = bench.peer("GRAFT_GENG");
    String labeller = bench.peer("GRAFT_LABELG");
    if (generator != null && labeller != null) {
      bench.prepare(generator, "9", "all.g6");
      Timing theirs = bench.time(labeller, "all.g6", "labelled.g6").expect("274668 graphs");
      bench.table("canonical forms", "Graft", "`labelg`, once for each state", "times as long");
      bench.row("`graphs` 9", ours.shown(), theirs.shown(), ours.over(theirs));
    }
  }

  /** Writes the input of a workload, and returns the arguments that count its states. */
  static List<Object> arguments(Bench bench, String name, int size) throws IOException {
    Path input = GraphShapes.of(name, size).writeGraph(bench.file(name + ".graph"));
    return List.of("explore", bench.program(name + ".graft"), input, "--count", "--json");
  }

  private Timing graft(String javaOptions, String name, int size, long states, int threads)
      throws IOException, InterruptedException {
    Timing timing =
        bench
            .graftWith(javaOptions, arguments(bench, name, size), "--threads", threads)
            .expect("\"complete\": *true");
    Bench.agree("the count of states of " + name, timing.number(STATES), states);
    return timing;
  }
}
