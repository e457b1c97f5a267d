package graft.internal.interpreter.report;

import graft.internal.interpreter.print.Printer;
import graft.internal.semantics.collect.MappedList;
import graft.internal.semantics.condition.Location;
import graft.internal.semantics.graph.Label;
import graft.internal.semantics.satisfaction.explain.Explanation;
import graft.internal.semantics.satisfaction.explain.Explanation.Item;
import graft.internal.semantics.satisfaction.explain.Explanation.Members;
import graft.internal.semantics.satisfaction.explain.Explanation.Reason;
import graft.internal.semantics.satisfaction.explain.Explanation.Route;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An explanation for people: each deciding part of the condition, its place, and its items. */
public final class ExplanationText {
  private static final int MOST_ON_PATH = 40;

  private ExplanationText() {}

  public static void write(@Nullable Explanation explanation, PrintStream out, String indent) {
    if (explanation == null) {
      out.println(indent + "a limit was reached before the reason was found");
      return;
    }
    for (Reason reason : explanation.reasons()) {
      write(reason, out, indent);
    }
    if (explanation.truncated()) {
      out.println(indent + "further reasons are left out");
    }
  }

  private static void write(Reason reason, PrintStream out, String indent) {
    Location location = reason.location();
    if (location.line() > 0) {
      List<String> constraints = reason.constraints();
      String within =
          constraints.isEmpty()
              ? ""
              : ", in " + Phrases.name(constraints.get(constraints.size() - 1));
      String place = " (" + Phrases.place(location) + within + "): ";
      out.println(
          indent + "because this is " + reason.holds() + place + Phrases.quote(location.text()));
    }
    String inner = indent + "  ";
    if (!reason.items().isEmpty()) {
      out.println(inner + "at " + items(reason.items(), true));
    }
    for (Members set : reason.sets()) {
      out.println(inner + Phrases.name(set.name()) + " = {" + Phrases.list(ids(set.ids())) + "}");
    }
    for (Route route : reason.paths()) {
      out.println(inner + "path " + path(route));
    }
    for (Explanation.Compared compared : reason.comparisons()) {
      out.println(inner + comparison(compared, location));
    }
    if (!reason.conflict().isEmpty()) {
      out.println(inner + "no choice of sets suits " + items(reason.conflict(), false));
    }
  }

  /** Repeats the comparison only if it is not the whole reason. */
  private static String comparison(Explanation.Compared compared, Location reason) {
    String sides =
        "the left side " + value(compared.left()) + ", the right side " + value(compared.right());
    if (compared.text().isEmpty()) {
      return "'" + compared.relation().symbol() + "' is " + compared.holds() + ": " + sides;
    }
    return compared.text().equals(reason.text())
        ? sides
        : Phrases.quote(compared.text()) + " is " + compared.holds() + ": " + sides;
  }

  private static String value(@Nullable Label value) {
    return value == null ? "has no value" : "is " + Phrases.quote(Printer.constant(value));
  }

  private static String items(List<Item> items, boolean named) {
    List<String> shown = new ArrayList<>();
    for (Item item : items) {
      String value = Phrases.id(item.id());
      if (item instanceof Explanation.Edge edge) {
        value = ItemText.edge(edge.source(), value, edge.target());
      }
      shown.add(named && !item.name().isEmpty() ? Phrases.id(item.name()) + " = " + value : value);
    }
    return Phrases.list(shown);
  }

  private static String path(Route route) {
    String arrow = route.directed() ? " -> " : " -- ";
    List<String> nodes = route.nodes();
    if (nodes.size() <= MOST_ON_PATH) {
      return String.join(arrow, ids(nodes));
    }
    String start = String.join(arrow, ids(nodes.subList(0, MOST_ON_PATH - 1)));
    String gap = "(" + (nodes.size() - MOST_ON_PATH) + " more)";
    return String.join(arrow, start, gap, Phrases.id(nodes.get(nodes.size() - 1)));
  }

  /** A view, since only the start of a large set is shown. */
  private static List<String> ids(List<String> ids) {
    return new MappedList<>(ids, Phrases::id);
  }
}
