package graft.internal.interpreter.report;

import graft.internal.contracts.proof.Proof;
import graft.internal.contracts.proof.SideCondition;
import graft.internal.interpreter.print.CommandText;
import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.Conditions;
import graft.internal.semantics.condition.Pattern;
import graft.internal.semantics.program.Command;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Spells the conditions and commands of one proof briefly. A long condition gets a name such as
 * {@code c1}, which no constraint of the file has, and a definition.
 */
public final class Abbreviations {
  private static final int WIDEST = 44;
  private static final int WIDEST_COMMAND = 60;

  /**
   * Only {@code DATA} keeps to Graft's syntax; the others say {@code Pre(r, d)} and cut commands.
   */
  public enum Medium {
    TEXT,
    LATEX,
    DATA
  }

  /** The origin is such as {@code Pre(r, d)}. */
  public record Definition(String name, @Nullable String origin, Condition condition) {}

  /** The width is that of plain text. What is {@code tight} needs no brackets as an operand. */
  private record Phrase(String text, int width, boolean tight) {}

  private final Medium medium;
  private final ConditionOrigins origins;
  private final Set<String> taken;
  private final Map<Condition, Phrase> phrases = new IdentityHashMap<>();
  private final Map<Condition, Boolean> computed = new IdentityHashMap<>();
  private final Set<Condition> pending = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, Phrase> namesByText = new HashMap<>();
  private final List<Definition> definitions = new ArrayList<>();
  private int number;

  Abbreviations(Medium medium, @Nullable Proof proof, Set<String> taken) {
    this.medium = medium;
    this.origins = new ConditionOrigins(proof);
    this.taken = taken;
  }

  /** Those of the conditions that have been spelt so far. */
  public List<Definition> definitions() {
    return definitions;
  }

  public String of(Condition condition) {
    return phrase(condition).text();
  }

  public String of(Command command) {
    return phrase(command).text();
  }

  public String implication(SideCondition side) {
    return operand(side.premise()) + symbol(" => ", " \\Rightarrow ") + operand(side.conclusion());
  }

  /** {@code {c} P {d}}, or {@code {c} P {d | b}} where a {@code break} may end it. */
  public String triple(Proof proof) {
    return symbol("{", "\\{")
        + of(proof.pre())
        + symbol("} ", "\\}\\;")
        + of(proof.command())
        + symbol(" {", "\\;\\{")
        + of(proof.post())
        + (Conditions.is(proof.onBreak(), false)
            ? ""
            : symbol(" | ", " \\mid ") + of(proof.onBreak()))
        + symbol("}", "\\}");
  }

  /** About how many characters the triple takes. */
  int width(Proof proof) {
    return phrase(proof.pre()).width()
        + phrase(proof.command()).width()
        + phrase(proof.post()).width()
        + phrase(proof.onBreak()).width()
        + 2;
  }

  private String operand(Condition condition) {
    Phrase phrase = phrase(condition);
    return phrase.tight() ? phrase.text() : "(" + phrase.text() + ")";
  }

  private Phrase phrase(Command command) {
    String text = CommandText.of(command, medium == Medium.DATA ? this::of : Abbreviations::plain);
    if (medium != Medium.DATA && text.codePointCount(0, text.length()) > WIDEST_COMMAND) {
      text = text.substring(0, text.offsetByCodePoints(0, WIDEST_COMMAND)) + " ...";
    }
    return new Phrase(symbol(text, Printer.latexVerbatim(text)), text.length(), true);
  }

  private static String plain(Condition condition) {
    return Printer.size(condition) > WIDEST
        ? "..."
        : Phrases.quote(Printer.condition(condition, Pattern.EMPTY));
  }

  private Phrase phrase(Condition located) {
    Condition condition = Conditions.bare(located);
    Phrase phrase = phrases.get(condition);
    if (phrase == null) {
      // Pre(r, d) may simplify to a part of d, and is then not described in terms of itself.
      if (!pending.add(condition)) {
        return written(condition);
      }
      ConditionOrigins.Origin origin = origins.of(condition);
      phrase =
          origin != null
              ? described(condition, origin)
              : hasComputedPart(condition) ? joined(condition) : written(condition);
      pending.remove(condition);
      phrases.put(condition, phrase);
    }
    return phrase;
  }

  private boolean hasComputedPart(Condition condition) {
    Boolean known = computed.get(condition);
    if (known == null) {
      known =
          (condition instanceof Condition.And
                  || condition instanceof Condition.Or
                  || condition instanceof Condition.Not)
              && Conditions.children(condition).stream()
                  .anyMatch(part -> origins.of(part) != null || hasComputedPart(part));
      computed.put(condition, known);
    }
    return known;
  }

  private Phrase described(Condition condition, ConditionOrigins.Origin origin) {
    Phrase command = phrase(origin.command());
    Phrase post = origin.post() == null ? null : phrase(origin.post());
    String text =
        symbol(origin.function(), "\\mathrm{" + origin.function() + "}")
            + "("
            + command.text()
            + (post == null ? "" : ", " + post.text())
            + ")";
    int width = 6 + command.width() + (post == null ? 0 : post.width() + 1);
    Phrase name = define(condition, text);
    return medium == Medium.DATA || width > WIDEST ? name : new Phrase(text, width, true);
  }

  private Phrase joined(Condition condition) {
    List<Condition> parts = Conditions.children(condition);
    List<String> operands = parts.stream().map(this::operand).toList();
    int width = parts.stream().mapToInt(part -> phrase(part).width() + 5).sum();
    String text =
        condition instanceof Condition.Not
            ? symbol("not ", "\\neg ") + operands.get(0)
            : String.join(
                condition instanceof Condition.And
                    ? symbol(" and ", " \\wedge ")
                    : symbol(" or ", " \\vee "),
                operands);
    return width > 2 * WIDEST
        ? define(condition, text)
        : new Phrase(text, width, condition instanceof Condition.Not);
  }

  private Phrase written(Condition condition) {
    if (Printer.size(condition) > 10 * WIDEST) {
      return define(condition, null);
    }
    String text = Printer.condition(condition, Pattern.EMPTY);
    if (text.length() > WIDEST) {
      return namesByText.computeIfAbsent(text, unused -> define(condition, null));
    }
    Condition core =
        condition instanceof Condition.Not not ? Conditions.bare(not.operand()) : condition;
    boolean tight =
        core instanceof Condition.Truth
            || (core instanceof Condition.ConstraintRef && !text.contains("("));
    return new Phrase(symbol(text, Printer.latex(condition, Pattern.EMPTY)), text.length(), tight);
  }

  private Phrase define(Condition condition, @Nullable String origin) {
    do {
      number++;
    } while (taken.contains("c" + number));
    String name = symbol("c" + number, "c_{" + number + "}");
    definitions.add(new Definition(name, origin, condition));
    return new Phrase(name, 3, true);
  }

  private String symbol(String text, String latex) {
    return medium == Medium.LATEX ? latex : text;
  }
}
