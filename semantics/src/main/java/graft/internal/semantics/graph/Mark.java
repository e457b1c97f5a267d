package graft.internal.semantics.graph;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** GP 2's marks. */
public enum Mark {
  UNMARKED,
  RED,
  GREEN,
  BLUE,
  GREY,
  DASHED;

  /** The word after {@code #}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static @Nullable Mark named(String word) {
    for (Mark mark : values()) {
      if (mark.word().equals(word)) {
        return mark;
      }
    }
    return null;
  }
}
