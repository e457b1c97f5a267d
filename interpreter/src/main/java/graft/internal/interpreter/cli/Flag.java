package graft.internal.interpreter.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An option or a parameter of a command: what it takes, and what the command line gave it. */
final class Flag {
  /** What each value is. */
  enum Kind {
    TOGGLE,
    TEXT,
    INT,
    LONG
  }

  /** How many values there may be. */
  enum Count {
    ONE,
    OPTIONAL,
    MANY
  }

  /** What the command does with the file that a value names. */
  enum Access {
    NONE,
    READS,
    WRITES,
    WRITES_FOLDER
  }

  final Kind kind;
  final Count count;

  /** The place in the help. */
  final int order;

  /** None for a parameter. */
  final List<String> names = new ArrayList<>();

  final String label;
  final String description;
  private List<String> values = List.of();

  Flag(Kind kind, Count count, int order, String label, String description) {
    this.kind = kind;
    this.count = count;
    this.order = order;
    this.label = label;
    this.description = description;
  }

  Flag alias(String name) {
    names.add(0, name);
    return this;
  }

  /** The label tells it, so that no flag that the help shows with a file escapes the checks. */
  Access access() {
    if (names.isEmpty() || label.startsWith("FILE")) {
      return Access.READS;
    } else if (label.startsWith("PATH")) {
      return Access.WRITES;
    }
    return label.equals("DIR") || label.equals("FOLDER") ? Access.WRITES_FOLDER : Access.NONE;
  }

  /** The values must be of the flag's kind and count. */
  void set(List<String> given) {
    values = given;
  }

  boolean isSet() {
    return !values.isEmpty();
  }

  List<String> all() {
    return values;
  }

  /** The value of a flag that is known to be set. */
  String given() {
    return values.get(0);
  }

  @Nullable String text() {
    return isSet() ? given() : null;
  }

  int or(int fallback) {
    return isSet() ? Integer.parseInt(given()) : fallback;
  }

  long or(long fallback) {
    return isSet() ? Long.parseLong(given()) : fallback;
  }

  /** The meaning of the word that was given, in any case, among those that the label lists. */
  <T> T choice(List<T> meanings) {
    String[] words = label.split("\\|", -1);
    for (int i = 0; i < words.length; i++) {
      if (words[i].equalsIgnoreCase(given())) {
        return meanings.get(i);
      }
    }
    throw Usage.notOneOf(names.get(0), List.of(words), given());
  }
}
