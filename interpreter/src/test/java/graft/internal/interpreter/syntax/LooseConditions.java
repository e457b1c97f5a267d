package graft.internal.interpreter.syntax;

import graft.internal.semantics.graph.Label;
import graft.internal.semantics.graph.Sort;
import graft.internal.semantics.reference.PlainGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random texts with their direct meaning: each name is tried on each item, with no cases. */
final class LooseConditions {
  /** Names start with v for nodes, e for edges, V and E for sets. An item is a set of one. */
  record Binding(PlainGraph graph, Map<String, Set<Integer>> values) {
    int item(String name) {
      return values.get(name).iterator().next();
    }

    Binding with(String name, Set<Integer> value) {
      Map<String, Set<Integer>> more = new HashMap<>(values);
      more.put(name, value);
      return new Binding(graph, more);
    }

    boolean binds(int item) {
      return values.keySet().stream().anyMatch(name -> !isSet(name) && item(name) == item);
    }
  }

  record Text(String source, Predicate<Binding> meaning) {}

  private record Declared(String name, List<String> parameters, Text body) {}

  final StringBuilder declarations = new StringBuilder();
  private final List<Declared> declared = new ArrayList<>();
  private final Map<String, List<String>> ends = new HashMap<>();
  private final Random random;
  private int names;

  LooseConditions(Random random) {
    this.random = random;
    for (int i = 0; i < 3; i++) {
      List<String> parameters = new ArrayList<>();
      List<String> written = new ArrayList<>();
      for (int n = 1 + random.nextInt(2); n > 0; n--) {
        int kind = random.nextInt(6);
        parameters.add("vvveeV".substring(kind, kind + 1) + names++);
        written.add(
            (kind < 3 ? "" : kind < 5 ? "edge " : "nodes ") + parameters.get(written.size()));
      }
      Text body = pattern(parameters, 0);
      declared.add(new Declared("c" + i, parameters, body));
      declarations.append(
          "constraint c%d(%s) = %s\n".formatted(i, String.join(", ", written), body.source));
    }
  }

  Text closed() {
    return random.nextInt(3) == 0 ? set(List.of(), 1) : pattern(List.of(), 1);
  }

  private Text condition(List<String> bound, int depth) {
    int choice = random.nextInt(8);
    if (choice < 3) {
      return depth > 0 ? pattern(bound, depth - 1) : atom(bound);
    } else if (choice < 5) {
      return atom(bound);
    }
    Text left = atom(bound);
    Text right = condition(bound, depth);
    String word = pick(List.of("and", "or", "=>", "<=>"));
    Predicate<Binding> meaning =
        switch (word) {
          case "and" -> left.meaning.and(right.meaning);
          case "or" -> left.meaning.or(right.meaning);
          case "=>" -> left.meaning.negate().or(right.meaning);
          default -> at -> left.meaning.test(at) == right.meaning.test(at);
        };
    return new Text("(" + left.source + " " + word + " " + right.source + ")", meaning);
  }

  private Text atom(List<String> bound) {
    String x = pick(bound.stream().filter(name -> !isSet(name)).toList());
    String y = pick(like(bound, x));
    List<String> sets = like(bound, x.startsWith("v") ? "V" : "E");
    int choice = random.nextInt(8);
    if (choice < 2) {
      Text operand = atom(bound);
      return new Text("not " + operand.source, operand.meaning.negate());
    } else if (choice < 5 && !declared.isEmpty()) {
      Declared used = pick(declared);
      if (used.parameters.stream().noneMatch(name -> like(bound, name).isEmpty())) {
        return use(used, used.parameters.stream().map(name -> pick(like(bound, name))).toList());
      }
    } else if (choice < 7 && !sets.isEmpty()) {
      String set = pick(sets);
      return new Text(x + " in " + set, at -> at.values.get(set).contains(at.item(x)));
    }
    return random.nextInt(3) == 0
        ? new Text("label(" + x + ") == 1", at -> hasLabel(at, x, List.of(1)))
        : new Text(x + " is " + y, at -> at.item(x) == at.item(y));
  }

  private static Text use(Declared used, List<String> arguments) {
    return new Text(
        used.name + "(" + String.join(", ", arguments) + ")",
        at -> {
          Binding inner = new Binding(at.graph, Map.of());
          for (int i = 0; i < arguments.size(); i++) {
            inner = inner.with(used.parameters.get(i), at.values.get(arguments.get(i)));
          }
          return used.body.meaning.test(inner);
        });
  }

  private Text set(List<String> bound, int depth) {
    boolean nodes = random.nextInt(4) > 0;
    String name = (nodes ? "V" : "E") + names++;
    Text body = pattern(plus(bound, List.of(name)), depth);
    return new Text(
        "(exists " + (nodes ? "nodes " : "edges ") + name + " . " + body.source + ")",
        at -> {
          List<Integer> all = at.graph.items(nodes ? Sort.NODE : Sort.EDGE);
          return IntStream.range(0, 1 << all.size())
              .mapToObj(
                  bits ->
                      all.stream()
                          .filter(item -> (bits >> all.indexOf(item) & 1) == 1)
                          .collect(Collectors.toSet()))
              .anyMatch(members -> body.meaning.test(at.with(name, members)));
        });
  }

  private Text pattern(List<String> bound, int depth) {
    boolean any = random.nextInt(3) > 0;
    boolean universal = random.nextBoolean();
    List<String> fresh = new ArrayList<>();
    List<Predicate<Binding>> tests = new ArrayList<>();
    List<String> chains = new ArrayList<>();
    for (int n = 1 + random.nextInt(2); n > 0; n--) {
      String from = node(bound, fresh);
      if (random.nextInt(4) == 0) {
        chains.add("(" + labelled(from, tests) + ")");
        continue;
      }
      String to = node(bound, fresh);
      boolean old = !like(bound, "e").isEmpty() && random.nextInt(3) == 0;
      String edge = old ? pick(like(bound, "e")) : "e" + names++;
      if (!old) {
        fresh.add(edge);
        ends.put(edge, List.of(from, to));
      }
      // Without "any", only a parameter may be written with other names at its ends.
      List<String> own = any ? List.of(from, to) : ends.getOrDefault(edge, List.of(from, to));
      boolean directed = random.nextBoolean();
      chains.add(
          "(%s)-[%s]-%s(%s)"
              .formatted(
                  labelled(own.get(0), tests),
                  labelled(edge, tests),
                  directed ? ">" : "",
                  own.get(1)));
      chains.add("(" + from + "), (" + to + ")");
      tests.add(
          at -> {
            PlainGraph.Ends real = at.graph.ends(at.item(edge));
            int source = at.item(own.get(0));
            int target = at.item(own.get(1));
            return real.equals(new PlainGraph.Ends(source, target))
                || (!directed && real.equals(new PlainGraph.Ends(target, source)));
          });
    }
    Text body = condition(plus(bound, fresh), depth);
    Predicate<Binding> settles =
        at -> tests.stream().allMatch(test -> test.test(at)) && body.meaning.test(at) != universal;
    String head = (universal ? "(forall " : "(exists ") + (any ? "any " : "");
    return new Text(
        head + String.join(", ", chains) + " . " + body.source + ")",
        at -> some(at, fresh, any, settles) != universal);
  }

  private static boolean some(
      Binding at, List<String> fresh, boolean any, Predicate<Binding> test) {
    if (fresh.isEmpty()) {
      return test.test(at);
    }
    String name = fresh.get(0);
    return at.graph.items(name.startsWith("v") ? Sort.NODE : Sort.EDGE).stream()
        .filter(item -> any || !at.binds(item))
        .anyMatch(
            item -> some(at.with(name, Set.of(item)), fresh.subList(1, fresh.size()), any, test));
  }

  private String node(List<String> bound, List<String> fresh) {
    List<String> known = like(plus(bound, fresh), "v");
    if (!known.isEmpty() && (like(fresh, "v").size() == 2 || random.nextInt(3) == 0)) {
      return pick(known);
    }
    fresh.add("v" + names++);
    return fresh.get(fresh.size() - 1);
  }

  /** A name always gets the same single label, as two would be an error. */
  private String labelled(String name, List<Predicate<Binding>> tests) {
    int choice = random.nextInt(10);
    if (choice > 1) {
      return name;
    }
    int own = Integer.parseInt(name.substring(1)) % 2;
    List<Integer> labels = choice == 0 ? List.of(own) : List.of(2, random.nextInt(2));
    tests.add(at -> hasLabel(at, name, labels));
    return name + labels.stream().map(String::valueOf).collect(Collectors.joining("|", ":", ""));
  }

  private static boolean hasLabel(Binding at, String name, List<Integer> labels) {
    Label label = at.graph.label(at.item(name)).label();
    return labels.contains((int) label.integer());
  }

  private static boolean isSet(String name) {
    return Character.isUpperCase(name.charAt(0));
  }

  private static List<String> like(List<String> names, String sample) {
    return names.stream().filter(name -> name.charAt(0) == sample.charAt(0)).toList();
  }

  private static List<String> plus(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
