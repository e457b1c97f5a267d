package graft.api;

import graft.internal.contracts.mso.Form;
import graft.internal.contracts.mso.NormalForm;
import graft.internal.contracts.mso.Unfolding;
import graft.internal.contracts.simplify.Simplifier;
import graft.internal.contracts.size.SizeLimits;
import graft.internal.contracts.wlp.A;
import graft.internal.contracts.wlp.App;
import graft.internal.contracts.wlp.Dang;
import graft.internal.contracts.wlp.L;
import graft.internal.contracts.wlp.Pre;
import graft.internal.contracts.wlp.commands.Wlp;
import graft.internal.interpreter.print.MsoPrinter;
import graft.internal.interpreter.report.ConditionReport;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.program.Command;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes conditions: weakest preconditions, and translations. */
final class WlpJob {
  private WlpJob() {}

  static ConditionResult wlp(
      Declarations file,
      GraftFile.@Nullable Stage stage,
      String of,
      @Nullable String post,
      Job job) {
    Command command = Loader.command(file, "--of", of);
    Condition given = post == null ? null : Loader.condition(file, "--post", post);
    SizeLimits limits = new SizeLimits(job.budget, SizeLimits.standard().size());
    boolean raw = job.options.values.raw;
    boolean latex = job.options.values.latex;
    if (stage == null) {
      return result(
          ConditionReport.render(whole(command, given, raw, limits), Pattern.EMPTY, latex));
    }
    if (!(command instanceof Command.Apply apply) || apply.rules().size() != 1) {
      throw new BadInputException("", "--stage needs --of to be a single rule");
    }
    Rule rule = apply.rules().get(0);
    Pattern context =
        switch (stage) {
          case A -> rule.right();
          case L, DANG -> rule.left();
          case APP, PRE -> Pattern.EMPTY;
        };
    Condition built = stage(stage, rule, given, limits);
    Condition shown = raw ? built : Simplifier.simplify(built, context, limits);
    return result(ConditionReport.render(shown, context, latex));
  }

  private static Condition whole(
      Command command, @Nullable Condition given, boolean raw, SizeLimits limits) {
    if (!Wlp.isLoopFree(command)) {
      throw new BadInputException(
          "", "--of has a loop, and wlp is computed only for loop-free commands");
    }
    Condition post = required(given);
    return raw ? Wlp.raw(command, post, limits) : Wlp.of(command, post, limits);
  }

  private static Condition stage(
      GraftFile.Stage stage, Rule rule, @Nullable Condition given, SizeLimits limits) {
    return switch (stage) {
      case A -> A.of(rule, required(given), limits);
      case L -> L.of(rule, A.of(rule, required(given), limits), limits);
      case DANG -> Dang.of(rule);
      case APP -> App.of(List.of(rule), limits);
      case PRE -> Pre.of(rule, required(given), limits);
    };
  }

  private static Condition required(@Nullable Condition given) {
    if (given == null) {
      throw new BadInputException("", "missing --post COND, the postcondition");
    }
    return given;
  }

  static ConditionResult translate(
      Declarations file, String condition, GraftFile.Target target, Job job) {
    Condition given = Loader.condition(file, "--constraint", condition);
    String text = translate(given, target, new SizeLimits(job.budget, SizeLimits.DEFAULT_SIZE));
    try {
      // The loader has limits of its own, and a translation beyond them is of no use.
      Loader.condition(file, "the translation", text);
    } catch (BadInput e) {
      throw new LimitException(
          "the translation would not load again: " + e.diagnostics().get(0).message());
    }
    return result(text);
  }

  private static String translate(Condition given, GraftFile.Target target, SizeLimits limits) {
    try {
      return switch (target) {
        case MSO -> MsoPrinter.block(Form.of(given, limits));
        case NORMAL -> ConditionReport.render(NormalForm.of(given, limits), Pattern.EMPTY, false);
        case CONDITION -> ConditionReport.render(Unfolding.of(given, limits), Pattern.EMPTY, false);
      };
    } catch (Form.Inexpressible e) {
      throw ApiErrors.at(
          e.location(),
          "an mso block cannot express "
              + e.what()
              + ": it has only equality, ends of edges, sets and constant labels");
    }
  }

  private static ConditionResult result(String text) {
    return new ConditionResult(text, new Report(new ConditionReport(text)));
  }
}
