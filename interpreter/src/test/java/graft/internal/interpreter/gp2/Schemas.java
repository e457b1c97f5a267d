package graft.internal.interpreter.gp2;

import graft.internal.interpreter.source.Source;
import graft.internal.interpreter.syntax.Loader;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.program.Declarations;
import graft.internal.semantics.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Seeded GP 2 labels and rules as text, and a direct matcher for such labels. */
final class Schemas {
  /** A variable's first letter gives its type. */
  static final String VARIABLES = "(i, i2: int; c, c2: char; s, s2: string; a: atom; x, x2: list)";

  private static final List<Object> ATOMS =
      List.of(0L, 1L, -1L, "", "a", "b", "ab", "aa", "aba", "😀", "a😀");

  private final Random random;

  Schemas(long seed) {
    random = new Random(seed);
  }

  static Declarations load(String text) {
    return Loader.load(Source.of("t.gp2", text), warning -> {});
  }

  static Rule rule(String text) {
    return load("Main = r\n" + text).rules().get("r").value();
  }

  @SafeVarargs
  final <T> T oneOf(T... options) {
    return options[random.nextInt(options.length)];
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** A list of concatenations of words. */
  List<List<String>> pattern() {
    List<List<String>> list = new ArrayList<>();
    for (int n = oneOf(0, 0, 1, 1, 2); n > 0; n--) {
      list.add(
          below(3) == 0
              ? concatenation()
              : List.of(oneOf("i", "i2", "c", "s", "a", "a", "1", "-1", "\"a\"")));
    }
    if (below(3) > 0) {
      list.add(below(list.size() + 1), List.of(oneOf("x", "x2")));
    }
    return list;
  }

  private List<String> concatenation() {
    List<String> parts = new ArrayList<>();
    for (int n = 1 + below(2); n > 0; n--) {
      parts.add(oneOf("c", "c2", "\"a\"", "\"\"", "\"😀\"", "\"ab\""));
    }
    if (below(4) > 0) {
      parts.add(below(parts.size() + 1), oneOf("s", "s2"));
    }
    return parts;
  }

  static String text(List<List<String>> pattern) {
    return pattern.isEmpty()
        ? "empty"
        : pattern.stream()
            .map(parts -> String.join(" . ", parts))
            .collect(Collectors.joining(" : "));
  }

  /** A value near to the pattern, so that many match and many just fail to. */
  List<Object> near(List<List<String>> pattern) {
    List<Object> value = new ArrayList<>();
    for (List<String> parts : pattern) {
      List<Object> pieces = new ArrayList<>();
      for (String word : parts) {
        pieces.add(
            switch (word.charAt(0)) {
              case 'i' -> oneOf(0L, 1L);
              case 'c' -> oneOf("a", "a", "😀");
              case 's' -> oneOf("", "a", "ab");
              case 'a', 'x' -> atom();
              default -> literal(word);
            });
      }
      Object joined =
          parts.size() == 1
              ? pieces.get(0)
              : pieces.stream().map(Object::toString).collect(Collectors.joining());
      for (int n = parts.get(0).startsWith("x") ? below(3) : below(8) == 0 ? oneOf(0, 2) : 1;
          n > 0;
          n--) {
        value.add(below(6) == 0 ? atom() : joined);
      }
    }
    return value;
  }

  private Object atom() {
    return ATOMS.get(below(ATOMS.size()));
  }

  static Label label(List<Object> value) {
    return new Label(
        value.stream()
            .<Atom>map(
                atom -> atom instanceof Long n ? new Atom.Int(n) : new Atom.Text((String) atom))
            .toList());
  }

  /** Tries every split. On success, {@code bound} has the value of each variable. */
  static boolean matches(
      List<List<String>> pattern, List<Object> value, Map<String, List<Object>> bound) {
    if (pattern.isEmpty()) {
      return value.isEmpty();
    }
    for (int n = 0; n <= value.size(); n++) {
      Map<String, List<Object>> trial = new HashMap<>(bound);
      List<String> parts = pattern.get(0);
      boolean fits =
          parts.size() == 1
              ? takes(parts.get(0), value.subList(0, n), trial)
              : n == 1 && value.get(0) instanceof String text && spells(parts, text, trial);
      if (fits
          && matches(pattern.subList(1, pattern.size()), value.subList(n, value.size()), trial)) {
        bound.putAll(trial);
        return true;
      }
    }
    return false;
  }

  private static boolean spells(List<String> parts, String text, Map<String, List<Object>> bound) {
    if (parts.isEmpty()) {
      return text.isEmpty();
    }
    for (int n = 0; n <= text.codePointCount(0, text.length()); n++) {
      int cut = text.offsetByCodePoints(0, n);
      Map<String, List<Object>> trial = new HashMap<>(bound);
      if (takes(parts.get(0), List.of(text.substring(0, cut)), trial)
          && spells(parts.subList(1, parts.size()), text.substring(cut), trial)) {
        bound.putAll(trial);
        return true;
      }
    }
    return false;
  }

  private static boolean takes(String word, List<Object> value, Map<String, List<Object>> bound) {
    if (!Character.isLetter(word.charAt(0))) {
      return value.equals(List.of(literal(word)));
    }
    Object only = value.size() == 1 ? value.get(0) : null;
    boolean typed =
        switch (word.charAt(0)) {
          case 'i' -> only instanceof Long;
          case 'c' -> only instanceof String text && text.codePoints().count() == 1;
          case 's' -> only instanceof String;
          case 'a' -> only != null;
          default -> true;
        };
    return typed && bound.computeIfAbsent(word, unused -> value).equals(value);
  }

  private static Object literal(String word) {
    return word.startsWith("\"")
        ? word.substring(1, word.length() - 1)
        : (Object) Long.valueOf(word);
  }

  /** A right label that uses only the variables of these patterns. */
  String result(List<List<List<String>>> patterns) {
    List<String> options = new ArrayList<>(List.of("empty", "1", "\"a\"", "indeg(u)", "outdeg(u)"));
    for (List<List<String>> pattern : patterns) {
      options.add(text(pattern));
      pattern.stream()
          .flatMap(List::stream)
          .forEach(
              word ->
                  options.addAll(
                      switch (word.charAt(0)) {
                        case 'i' -> List.of(word + " + 1", "1 / " + word, "-" + word);
                        case 'c', 's' -> List.of(word, word + " . \"a\"");
                        case 'a', 'x' -> List.of(word, "length(" + word + ")");
                        default -> List.<String>of();
                      }));
    }
    String first = options.get(below(options.size()));
    return below(4) > 0 ? first : first + " : " + options.get(below(options.size()));
  }
}
