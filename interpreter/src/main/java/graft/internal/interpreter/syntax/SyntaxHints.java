package graft.internal.interpreter.syntax;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.frontend.SyntaxError;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewords an error that comes from a habit of another language, by the table in {@code habits.txt}.
 * It only ever sees text that is refused, so it cannot change what loads.
 */
final class SyntaxHints {
  private static final String CARET = "‸";
  private static final int REACH = 200;
  private static final int LONGEST_QUOTED = 40;
  private static final Pattern GROUP = Pattern.compile("\\$(\\d)");
  static final List<Habit> ALL = parse(Imports.resource("habits.txt"));

  private SyntaxHints() {}

  /** One entry of the table, whose head explains the notation. */
  record Habit(Set<ParseContext> within, String reason, Pattern spelling, String advice) {
    /** The better error, if the text around the error shows this habit. */
    @Nullable SyntaxError explain(SyntaxError error, String before, String after) {
      boolean adds = advice.startsWith(";");
      if (!error.reason.contains(reason) || (adds && error.reason.endsWith("?"))) {
        return null;
      }
      boolean marked = spelling.pattern().contains(CARET);
      boolean placed = spelling.pattern().contains("(?<at>");
      Matcher match = spelling.matcher(before + (marked ? CARET : "") + after);
      int caret = before.length();
      while (match.find() && match.start() <= caret) {
        int place = placed ? match.start("at") : marked ? caret : match.start();
        if (place <= caret && caret < match.end()) {
          int back = before.substring(place).getBytes(StandardCharsets.UTF_8).length;
          return new SyntaxError(error.offset - back, (adds ? error.reason : "") + filled(match));
        }
      }
      return null;
    }

    private String filled(MatchResult match) {
      return GROUP
          .matcher(advice)
          .replaceAll(
              group -> {
                String quoted = match.group(Integer.parseInt(group.group(1)));
                return Matcher.quoteReplacement(Spelling.shortened(quoted, LONGEST_QUOTED));
              });
    }
  }

  /**
   * The error with its remedy, or as it is if no habit explains it. It arose within {@code outer},
   * which starts at {@code from}.
   */
  static SyntaxError explain(SyntaxError error, byte[] bytes, ParseContext outer, int from) {
    ParseContext construct = outer.at(bytes, from, error.offset);
    String before = text(tokensBefore(bytes, from, error.offset));
    String after =
        text(Arrays.copyOfRange(bytes, error.offset, Math.min(bytes.length, error.offset + REACH)));
    // Nothing closes a constraint, so an error in the next line may be in the next declaration.
    boolean mayDeclare =
        construct == ParseContext.CONDITION && error.reason.contains("declaration");
    for (Habit habit : ALL) {
      if (habit.within.contains(construct)
          || (mayDeclare && before.endsWith("\n") && habit.within.contains(ParseContext.FILE))) {
        SyntaxError better = habit.explain(error, before, after + "\n");
        if (better != null) {
          return better;
        }
      }
    }
    return error;
  }

  private static List<Habit> parse(String table) {
    List<Habit> habits = new ArrayList<>();
    List<String> lines =
        table.lines().filter(line -> !line.isEmpty() && !line.startsWith("//")).toList();
    for (int i = 0; i < lines.size(); i += 3) {
      String[] head = lines.get(i).split(": ", 2);
      Set<ParseContext> within = EnumSet.noneOf(ParseContext.class);
      for (String name : head[0].split(" ", -1)) {
        within.add(ParseContext.valueOf(name.toUpperCase(Locale.ROOT)));
      }
      String reason = head.length > 1 ? head[1] : "";
      String spelling = lines.get(i + 1).strip().replace(" ", "\\s*");
      habits.add(
          new Habit(
              within,
              reason,
              Pattern.compile(spelling, Pattern.UNICODE_CHARACTER_CLASS),
              lines.get(i + 2).strip()));
    }
    return List.copyOf(habits);
  }

  /** What precedes the offset, with blanks for comments and strings, where no habit can be. */
  private static byte[] tokensBefore(byte[] bytes, int from, int offset) {
    int start = Math.max(0, offset - REACH);
    byte[] shown = new byte[offset - start];
    for (int i = 0; i < shown.length; i++) {
      shown[i] = (byte) (bytes[start + i] == '\n' ? '\n' : ' ');
    }
    for (Lexer lexer = new Lexer(bytes, from); lexer.start < offset; lexer.advance()) {
      for (int at = lexer.start; at >= start && at < Math.min(lexer.end, offset); at++) {
        if (!lexer.at(Token.STRING) || at == lexer.start || at == lexer.end - 1) {
          shown[at - start] = bytes[at];
        }
      }
    }
    return shown;
  }

  /** A caret in the user's text gives way to another character of as many bytes. */
  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8).replace(CARET, "⁁");
  }
}
