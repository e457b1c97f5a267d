package graft.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes an exploration workload as a GROOVE grammar, where a node's label is a flag on a loop. */
final class Groove {
  /** The rules of each workload by name. An item is "source label target" or "node old => new". */
  private static final Map<String, Map<String, List<String>>> RULES =
      Map.of(
          "digraphs", Map.of("link", List.of("a not:e b", "a new:e b")),
          "graphs", Map.of("join", List.of("a not:e b", "a new:e b", "b new:e a")),
          "trees", Map.of("attach", List.of("p flag:t p", "p new:e s", "s seed => t")),
          "philosophers",
              Map.of(
                  "hunger", List.of("p thinking => hungry"),
                  "first", List.of("p left f", "p hungry => waiting", "f free => taken"),
                  "second", List.of("p right f", "p waiting => eating", "f free => taken"),
                  "finish",
                      List.of(
                          "p left f",
                          "p right g",
                          "p eating => thinking",
                          "f taken => free",
                          "g taken => free")));

  private record Arc(String from, String label, String to) {}

  private Groove() {}

  static Path write(String workload, WorkloadInput input, Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("system.properties"),
        "grammarVersion=3.11\nmatchInjective=true\nstartGraph=start\n");
    List<String> nodes = new ArrayList<>();
    List<Arc> arcs = new ArrayList<>();
    for (String label : input.nodes()) {
      String node = "n" + nodes.size();
      nodes.add(node);
      if (!label.isEmpty()) {
        arcs.add(new Arc(node, "flag:" + label, node));
      }
    }
    input
        .edges()
        .forEach(edge -> arcs.add(new Arc("n" + edge.source(), edge.label(), "n" + edge.target())));
    Files.writeString(folder.resolve("start.gst"), gxl("start", "graph", nodes, arcs));
    for (Map.Entry<String, List<String>> rule :
        Objects.requireNonNull(RULES.get(workload)).entrySet()) {
      String name = rule.getKey();
      List<Arc> items = rule.getValue().stream().flatMap(Groove::arcs).toList();
      List<String> ends =
          items.stream().flatMap(arc -> Stream.of(arc.from, arc.to)).distinct().toList();
      Files.writeString(folder.resolve(name + ".gpr"), gxl(name, "rule", ends, items));
    }
    return folder;
  }

  private static Stream<Arc> arcs(String item) {
    String[] words = item.split(" ", -1);
    String node = words[0];
    return words[2].equals("=>")
        ? Stream.of(
            new Arc(node, "del:flag:" + words[1], node),
            new Arc(node, "new:flag:" + words[3], node))
        : Stream.of(new Arc(node, words[1], words[2]));
  }

  private static String gxl(String name, String role, List<String> nodes, List<Arc> arcs) {
    StringBuilder text = new StringBuilder("<gxl xmlns='http://www.gupro.de/GXL/gxl-1.0.dtd'>");
    text.append("<graph id='" + name + "' role='" + role + "' edgemode='directed'>");
    nodes.forEach(node -> text.append("<node id='" + node + "'/>"));
    for (Arc arc : arcs) {
      text.append("<edge from='" + arc.from + "' to='" + arc.to + "'>");
      text.append("<attr name='label'><string>" + arc.label + "</string></attr></edge>");
    }
    return text.append("</graph></gxl>").toString();
  }
}
