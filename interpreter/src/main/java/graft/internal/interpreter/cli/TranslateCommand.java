package graft.internal.interpreter.cli;

import graft.internal.contracts.mso.Form;
import graft.internal.contracts.mso.NormalForm;
import graft.internal.contracts.wlp.Limits;
import graft.internal.contracts.wlp.TooLarge;
import graft.internal.contracts.wlp.Unfolding;
import graft.internal.interpreter.print.SentencePrinter;
import graft.internal.interpreter.report.WlpReport;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.limit.LimitReached;
import graft.internal.semantics.program.Declarations;

final class TranslateCommand extends FileCommand {
  private static final String[] FORMS = {"mso", "normal", "condition"};

  private final Flag file = flags.parameter(Flag.Count.ONE, "FILE", "A .graft or .gp2 file.");

  private final Flag constraint =
      flags.required(1, "--constraint", "COND", "A condition, such as the name of a constraint.");

  private final Flag to =
      flags.required(
          2,
          "--to",
          "mso|normal|condition",
          "One mso block, the normal form without paths, or a condition without blocks.");

  TranslateCommand() {
    super("translate", "Translates between conditions and MSO sentences.");
  }

  @Override
  int execute(Session session) {
    String form = FORMS[Usage.choice("--to", to.given(), FORMS)];
    Declarations declarations = load(file.given(), session);
    Condition given = Loader.condition(declarations, "--constraint", constraint.given());
    String text = translate(given, form, new Limits(session.budget(), Limits.DEFAULT_SIZE));
    requireLoadable(text, declarations);
    if (common.json.isSet()) {
      WlpReport.json(text, session.out());
    } else {
      session.out().println(text);
    }
    return Exit.HOLDS;
  }

  private static String translate(Condition given, String form, Limits limits) {
    try {
      if (form.equals("mso")) {
        return SentencePrinter.block(Form.of(given, limits));
      }
      Condition result =
          form.equals("normal") ? NormalForm.of(given, limits) : Unfolding.of(given, limits);
      return new WlpReport(result, Pattern.EMPTY).render(false);
    } catch (Form.Inexpressible e) {
      Location place = e.location();
      String cause =
          "an mso block cannot express "
              + e.what()
              + ": it has only equality, ends of edges, sets and constant labels";
      throw new BadInput(
          new Diagnostic(true, place.file(), place.line(), place.column(), cause, null));
    } catch (TooLarge e) {
      throw new LimitReached(e.reason().replace("precondition", "translation"));
    }
  }

  /** The loader has limits of its own, and a translation beyond them is of no use. */
  private static void requireLoadable(String text, Declarations declarations) {
    try {
      Loader.condition(declarations, "the translation", text);
    } catch (BadInput e) {
      throw new LimitReached(
          "the translation would not load again: " + e.diagnostics().get(0).message());
    }
  }
}
