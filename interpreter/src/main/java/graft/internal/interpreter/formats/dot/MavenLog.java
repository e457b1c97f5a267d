package graft.internal.interpreter.formats.dot;

import graft.internal.interpreter.source.Source;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The DOT inside what {@code mvn dependency:tree -DoutputType=dot} prints, where each line of a
 * graph has the prefix {@code [INFO]}, perhaps in colour, among other lines of the build.
 */
public final class MavenLog {
  private static final Pattern PREFIX =
      Pattern.compile(
          "[^\\[\"]{0,40}(?:\\[main\\] )?\\[(?:\\e\\[[\\d;]*m)?INFO(?:\\e\\[[\\d;]*m)?\\] ");

  private MavenLog() {}

  /** The source with all but the graphs blanked, so that lines stay; null if it is no such log. */
  public static @Nullable Source graphs(Source source) {
    StringBuilder kept = new StringBuilder();
    boolean found = false;
    boolean inside = false;
    for (String line : source.text(0, source.bytes().length).lines().toList()) {
      Matcher prefix = PREFIX.matcher(line);
      if (prefix.lookingAt()) {
        String rest = line.substring(prefix.end());
        inside |= rest.startsWith("digraph ");
        if (inside) {
          found = true;
          kept.append(" ".repeat(prefix.end())).append(rest);
          inside = !rest.strip().equals("}");
        }
      }
      kept.append('\n');
    }
    return found ? Source.of(source.name(), kept.toString()) : null;
  }
}
