package graft.api;

import graft.internal.interpreter.draw.Pictures;
import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.interpreter.syntax.Sources;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.rule.Rule;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A loaded {@code .graft} or {@code .gp2} file, with a method for each command. Immutable, so any
 * number of threads may use it at once. A JGraphT graph is read as by {@link GraftGraph#of(Graph)},
 * and no input is changed.
 */
public final class GraftFile {
  /** One construction of the paper, for a single rule. */
  public enum Stage {
    A,
    L,
    DANG,
    APP,
    PRE
  }

  /** What a condition is translated to. */
  public enum Target {
    /** One {@code mso} block. */
    MSO,
    /** The normal form, without paths. */
    NORMAL,
    /** A condition without {@code mso} blocks. */
    CONDITION
  }

  private final Declarations declarations;

  private final Sources sources;

  private final List<Path> imports;

  private GraftFile(Declarations declarations, Sources sources, FileSystem system, Job job) {
    this.imports = sources.imports(system);
    this.sources = sources;
    this.declarations = declarations;
    int rules = declarations.rules().size();
    int programs = declarations.programs().size();
    job.log("loaded " + declarations.file() + ": " + rules + " rules, " + programs + " programs");
  }

  /** Loads a file with its imports. */
  public static GraftFile load(Path file) {
    return load(file, Options.defaults());
  }

  /** Loads a file with its imports. The options serve only the loading. */
  public static GraftFile load(Path file, Options options) {
    Sources sources = new Sources(options.values.reflectRoots);
    return Job.perform(
        options,
        job ->
            new GraftFile(
                Loader.load(file, file.toString(), sources, options.values.encoding, options::warn),
                sources,
                file.getFileSystem(),
                job));
  }

  /** Loads a text in the language. Its imports are relative to the working directory. */
  public static GraftFile parse(String text) {
    return parse(text, Options.defaults());
  }

  /** Loads a text in the language. Of the options, only the listener is used. */
  public static GraftFile parse(String text, Options options) {
    Sources sources = new Sources(false);
    return Job.perform(
        options,
        job ->
            new GraftFile(
                Loader.load(Source.of("<text>", text), sources, options::warn),
                sources,
                FileSystems.getDefault(),
                job));
  }

  /** The files that it imports, directly or not. The standard library is no file. */
  public List<Path> imports() {
    return imports;
  }

  /** The names that {@link #graph} takes. */
  public List<String> graphNames() {
    return List.copyOf(declarations.graphs().keySet());
  }

  /** The graph that is declared or imported under this name. */
  public GraftGraph graph(String name) {
    return GraftGraph.named(
        ApiErrors.declared(declarations, "graph", declarations.graphs(), name), name);
  }

  /** The graphs that the file itself declares, in its order. */
  public List<GraftGraph> graphs() {
    return ProgramSelection.own(declarations.graphs()).keySet().stream().map(this::graph).toList();
  }

  /** One execution. An input that breaks the program's {@code requires} is a violation. */
  public RunResult run(GraftGraph input, Options options) {
    return Job.perform(
        options,
        job ->
            RunJob.run(
                ProgramSelection.one(declarations, options), input, input.host().copy(), job));
  }

  /** One execution on a JGraphT graph. */
  public RunResult run(Graph<?, ?> input, Options options) {
    return runOwn(job -> GraftGraph.of(input), options);
  }

  /** One execution on the graph of a file. It saves the copy that a {@link GraftGraph} needs. */
  public RunResult run(GraphSource input, Options options) {
    return runOwn(input::one, options);
  }

  private RunResult runOwn(Function<Job, GraftGraph> reader, Options options) {
    return Job.perform(
        options,
        job -> {
          Program program = ProgramSelection.one(declarations, options);
          GraftGraph input = reader.apply(job);
          return RunJob.run(program, input, input.host(), job);
        });
  }

  /** Every outcome, up to isomorphism. The search ends at a violation. */
  public ExploreResult explore(GraftGraph input, Options options) {
    return Job.perform(
        options,
        job ->
            new ExploreJob(ProgramSelection.one(declarations, options), input, job)
                .explore(sources));
  }

  /** Every outcome on a JGraphT graph. */
  public ExploreResult explore(Graph<?, ?> input, Options options) {
    return explore(GraftGraph.of(input), options);
  }

  /**
   * Decides each condition on each graph. A condition is text in the language, such as the name of
   * a constraint. No conditions means each constraint of the file that has no parameters; there
   * must be a graph.
   */
  public EvalResult eval(List<String> conditions, List<GraftGraph> graphs, Options options) {
    return Job.perform(options, job -> EvalJob.eval(declarations, conditions, graphs, job));
  }

  /** Decides one condition on a JGraphT graph. */
  public EvalResult eval(String condition, Graph<?, ?> graph, Options options) {
    return eval(List.of(condition), List.of(GraftGraph.of(graph)), options);
  }

  /** Tries each triple on all executions from the graphs within the bounds, smallest first. */
  public CheckResult check(Bounds bounds, Options options) {
    return Job.perform(options, job -> new CheckJob(declarations, sources, job).within(bounds));
  }

  /**
   * Tries each triple on all executions from those of the graphs that meet its {@code requires}.
   */
  public CheckResult check(List<GraftGraph> inputs, Options options) {
    return Job.perform(options, job -> new CheckJob(declarations, sources, job).given(inputs));
  }

  /** Tries each triple on all executions from a JGraphT graph. */
  public CheckResult check(Graph<?, ?> input, Options options) {
    return check(List.of(GraftGraph.of(input)), options);
  }

  /** Builds the Hoare proof of each triple, and decides its side conditions. */
  public ProveResult prove(Bounds bounds, Options options) {
    return ProveJob.prove(declarations, bounds, options);
  }

  /**
   * The weakest liberal precondition of a loop-free command. Both are text in the language; a
   * missing postcondition is bad input. A limit is a {@link LimitException}.
   */
  public ConditionResult wlp(String command, @Nullable String post, Options options) {
    return Job.perform(options, job -> WlpJob.wlp(declarations, null, command, post, job));
  }

  /** One construction for a rule. {@code DANG} and {@code APP} need no postcondition. */
  public ConditionResult wlp(Stage stage, String rule, @Nullable String post, Options options) {
    return Job.perform(options, job -> WlpJob.wlp(declarations, stage, rule, post, job));
  }

  /** An equivalent condition. A limit is a {@link LimitException}. */
  public ConditionResult translate(String condition, Target target, Options options) {
    return Job.perform(options, job -> WlpJob.translate(declarations, condition, target, job));
  }

  /** The named rules, one below the other; no names means all the rules of the file. */
  public Picture drawRules(List<String> names, Options options) {
    List<Rule> rules = new ArrayList<>();
    for (String name : names) {
      rules.add(ApiErrors.declared(declarations, "rule", declarations.rules(), name));
    }
    if (names.isEmpty()) {
      rules.addAll(ProgramSelection.own(declarations.rules()).values());
    }
    if (rules.isEmpty()) {
      throw new BadInputException(
          declarations.file(), "the file declares no rule; give --rule, --constraint or --graph");
    }
    return Job.perform(options, job -> new Picture(Pictures.rules(rules)));
  }

  /** A condition, which is text in the language, such as the name of a constraint. */
  public Picture drawCondition(String condition, Options options) {
    return Job.perform(
        options,
        job ->
            new Picture(
                Pictures.condition(Loader.condition(declarations, "--constraint", condition))));
  }

  /** The names of the programs that {@code check} would try. */
  List<String> triples(Options options) {
    return Job.perform(
        options,
        job ->
            ProgramSelection.triples("check", declarations, options).stream()
                .map(Program::name)
                .toList());
  }
}
