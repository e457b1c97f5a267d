package graft.internal.interpreter.formats.json;

import graft.internal.interpreter.formats.ReadState;
import graft.internal.interpreter.frontend.Spelling;
import graft.internal.interpreter.source.BadInput;
import graft.internal.semantics.collect.IntStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes that the ends of edges name: by id, by position, or by a field such as "name".
 * One of these holds for all edges. Ids, or without them positions, are assumed until an end does
 * not fit; only then are the lists read again to compare the readings.
 */
final class JsonEnds {
  /** Fields that are ids by another name, in lower case and without "_". */
  private static final Set<String> IDS =
      Set.of("id", "key", "uid", "uuid", "nodeid", "identity", "identifier");

  private static final Set<String> NAMES = Set.of("name", "node");

  /** How many fields of the first node are tried. */
  private static final int MOST_FIELDS = 64;

  private final JsonCursor json;
  private final ReadState state;
  private final JsonList nodes;
  private final JsonIds own;
  private final JsonIds positions;
  private int count;
  private boolean hasIds;

  /** Whether the nodes have no "id", but a field that could be mistaken for their position. */
  private boolean doubtful;

  private @Nullable List<Trial> trials;
  private @Nullable JsonIds chosen;
  private String hint = "";

  /** One reading, tried on all ends. */
  private static final class Trial {
    final JsonIds ids;
    @Nullable BadInput flaw;
    boolean fits = true;
    boolean exact = true;

    /** Whether it gives another node for an end that fits the assumed reading exactly. */
    boolean contradicts;

    /** Whether any end fits exactly. */
    boolean touched;

    final IntStack found = new IntStack();

    Trial(JsonIds ids) {
      this.ids = ids;
    }

    void take(JsonValue end, int assumed) {
      int node = ids.find(end);
      fits &= node >= 0;
      touched |= ids.isExact(end, node);
      exact &= ids.isExact(end, node);
      contradicts |= assumed >= 0 && assumed != node;
      if (fits) {
        found.push(node);
      }
    }

    boolean agrees(Trial other) {
      return Arrays.equals(found.toArray(), other.found.toArray());
    }
  }

  JsonEnds(JsonList nodes, ReadState state) {
    this.json = nodes.json;
    this.nodes = nodes;
    this.state = state;
    own = new JsonIds(json, "id");
    positions = new JsonIds(json, JsonIds.POSITION);
  }

  void add(JsonValue node) {
    JsonValue id = nodes.keyed ? null : node.get("id");
    if (count == 0) {
      hasIds = nodes.keyed || id != null;
      for (JsonValue field : node.members) {
        doubtful |=
            !hasIds && (isId(field.name) || (field.token.isNumeric() && isName(field.name)));
      }
    } else if (!nodes.keyed && hasIds != (id != null)) {
      throw json.error(node.offset, "some nodes have an \"id\" and some have none");
    }
    if (!hasIds) {
      positions.add(Integer.toString(count), true);
    } else if (!(id == null ? own.add(node.name, false) : own.add(id))) {
      throw repeated(node, "id", id == null ? node.name : JsonIds.text(json, id));
    }
    count++;
  }

  /** The ids of the nodes, once all edges are read. */
  JsonIds ids() {
    if (chosen == null && doubtful) {
      chosen = choose(null);
    }
    return hasIds || chosen == null ? assumed() : chosen;
  }

  /** The node at one end of an edge of this list. */
  int node(JsonValue end, JsonList edges, int edgeOffset) {
    if (chosen == null) {
      int node = assumed().find(end);
      if (!doubtful && assumed().isExact(end, node)) {
        return node;
      }
      chosen = choose(edges.again());
    }
    int node = chosen.find(end);
    if (node < 0) {
      JsonValue id = chosen.in(end);
      String text = id.isObject() ? "of this edge" : Spelling.string(JsonIds.text(json, id));
      String what = hasIds ? "id" : "name or position";
      throw json.error(
          edgeOffset, "the " + end.name + " " + text + " is the " + what + " of no node" + hint);
    }
    return node;
  }

  /** Whether a string or a number in some attribute could stand for a node. */
  boolean isMention(String text, boolean mayBeString, boolean mayBeNumber) {
    for (Trial trial : trials()) {
      int node = trial.ids.names.find(text);
      boolean counts =
          trial.ids == positions ? !hasIds : trial.flaw == null || !isLastResort(trial);
      if (counts && node >= 0 && (trial.ids.bare.get(node) ? mayBeNumber : mayBeString)) {
        return true;
      }
    }
    return false;
  }

  private JsonIds assumed() {
    return hasIds ? own : positions;
  }

  private static boolean isId(String field) {
    return IDS.contains(field.replace("_", "").toLowerCase(Locale.ROOT));
  }

  private static boolean isName(String field) {
    return NAMES.contains(field.toLowerCase(Locale.ROOT));
  }

  /** Whether the field is no usual one for naming nodes. */
  private boolean isLastResort(Trial trial) {
    return trial.ids != positions && !isId(trial.ids.field) && !isName(trial.ids.field);
  }

  /** The assumed reading, and then the others. */
  private List<Trial> trials() {
    if (trials != null) {
      return trials;
    }
    List<Trial> byField = new ArrayList<>();
    JsonList again = nodes.again();
    JsonValue node = again.next();
    for (JsonValue field : node == null ? List.<JsonValue>of() : node.members) {
      boolean isOwn = field.name.equals("id") && !nodes.keyed;
      boolean lastResort = field.name.equals("label") || (!hasIds && field.isString());
      if (!isOwn
          && (isId(field.name) || isName(field.name) || lastResort)
          && byField.size() < MOST_FIELDS) {
        byField.add(new Trial(new JsonIds(json, field.name)));
      }
    }
    for (; node != null && !byField.isEmpty(); node = again.next()) {
      for (Trial trial : byField) {
        add(trial, node);
      }
    }
    trials = new ArrayList<>(List.of(new Trial(assumed())));
    if (hasIds && !nodes.keyed && !nodes.isCytoscape()) {
      for (int position = 0; position < count; position++) {
        positions.add(Integer.toString(position), true);
      }
      trials.add(new Trial(positions));
    }
    trials.addAll(byField);
    return trials;
  }

  private void add(Trial trial, JsonValue node) {
    String field = trial.ids.field;
    JsonValue id = node.get(field);
    boolean usable = id != null && (id.isString() || id.token.isNumeric());
    if ((id != null && usable && trial.ids.add(id)) || trial.flaw != null) {
      return;
    }
    String lack = "edges name nodes by " + Spelling.string(field) + ", but this node has none";
    trial.flaw =
        id != null && usable ? repeated(node, field, id.text) : json.error(node.offset, lack);
  }

  private BadInput repeated(JsonValue node, String field, String text) {
    return json.error(node.offset, "a second node has the " + field + " " + Spelling.string(text));
  }

  private JsonIds choose(@Nullable JsonList edges) {
    List<Trial> all = trials();
    int place = 0;
    for (JsonValue edge = edges == null ? null : edges.next();
        edges != null && edge != null;
        edge = edges.next()) {
      place = place == 0 ? edge.offset : place;
      for (JsonValue end : edge.members) {
        if (end.name.equals("source") || end.name.equals("target")) {
          int node = doubtful ? -1 : assumed().find(end);
          for (Trial trial : all) {
            trial.take(end, assumed().isExact(end, node) ? node : -1);
          }
        }
      }
    }
    List<Trial> plausible = plausible(all);
    Trial best = plausible.isEmpty() ? likeliest(all) : plausible.get(0);
    // A field that calls itself an id outranks positions and names, as "id" does.
    for (Trial trial : plausible) {
      best =
          !hasIds && trial.exact && isId(trial.ids.field) && !isId(best.ids.field) ? trial : best;
    }
    if (best.flaw != null) {
      throw best.flaw;
    }
    for (Trial rival : plausible) {
      if (!rival.agrees(best)) {
        String both = "the ends of edges may name nodes " + by(best) + " or " + by(rival);
        if (hasIds || !best.exact || !isId(best.ids.field) || isId(rival.ids.field)) {
          String fix = "give each node an \"id\", and write each end exactly as that id";
          throw json.error(place, both + ", which gives different graphs; " + fix);
        }
        if (nodes.dialect != JsonList.Dialect.GRAPHOLOGY || rival.ids == positions) {
          state.warn(json.source, place, both + "; they are read " + by(best));
        }
      }
    }
    return best.ids;
  }

  /** The readings that fit all ends. Whether ends are strings or numbers may rule some out. */
  private List<Trial> plausible(List<Trial> all) {
    Trial assumed = all.get(0);
    List<Trial> fitting = new ArrayList<>();
    List<Trial> lastResorts = new ArrayList<>();
    boolean anyExact = false;
    boolean anyNamed = false;
    for (Trial trial : all) {
      anyNamed |= trial.touched && trial.ids != positions && !isLastResort(trial);
    }
    for (Trial trial : all) {
      if (!trial.fits || (trial.flaw != null && assumed.exact)) {
        continue;
      }
      if (trial.contradicts) {
        String fix = ", so write each end as the \"id\" of its node";
        String both = "; all ends would fit " + by(trial) + ", but some also fit " + by(assumed);
        hint = trial.exact ? both + fix : hint;
      } else if (isLastResort(trial)) {
        if (trial.exact && !(assumed.fits && (hasIds || trial.flaw != null))) {
          lastResorts.add(trial);
        }
      } else if (trial.exact || trial.ids != positions || !(hasIds || anyNamed)) {
        fitting.add(trial);
        anyExact |= trial.exact;
      }
    }
    if (anyExact) {
      fitting.removeIf(trial -> !trial.exact && !isId(trial.ids.field));
    } else {
      fitting.addAll(lastResorts);
    }
    return fitting;
  }

  /** If none fits, the one that holds longest, so that the error is about the end at fault. */
  private Trial likeliest(List<Trial> all) {
    Trial best = all.get(0);
    for (Trial trial : all) {
      boolean better = !best.touched || trial.found.size() > best.found.size();
      best = !hasIds && !trial.fits && trial.touched && better ? trial : best;
    }
    return best;
  }

  private String by(Trial trial) {
    return trial.ids == positions ? "by position" : "by " + Spelling.string(trial.ids.field);
  }
}
