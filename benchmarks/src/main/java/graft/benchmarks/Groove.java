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
  private static final Map<String, Map<String, List<Arc>>> RULES =
      Map.of(
          "digraphs",
              Map.of("link", List.of(new Arc("a", "not:e", "b"), new Arc("a", "new:e", "b"))),
          "graphs",
              Map.of(
                  "join",
                  List.of(
                      new Arc("a", "not:e", "b"),
                      new Arc("a", "new:e", "b"),
                      new Arc("b", "new:e", "a"))),
          "trees",
              Map.of(
                  "attach",
                  rule(
                      List.of(new Arc("p", "flag:t", "p"), new Arc("p", "new:e", "s")),
                      "s",
                      "seed",
                      "t")),
          "philosophers",
              Map.of(
                  "hunger", rule(List.of(), "p", "thinking", "hungry"),
                  "first",
                      rule(
                          rule(List.of(new Arc("p", "left", "f")), "p", "hungry", "waiting"),
                          "f",
                          "free",
                          "taken"),
                  "second",
                      rule(
                          rule(List.of(new Arc("p", "right", "f")), "p", "waiting", "eating"),
                          "f",
                          "free",
                          "taken"),
                  "finish",
                      rule(
                          rule(
                              rule(
                                  List.of(new Arc("p", "left", "f"), new Arc("p", "right", "g")),
                                  "p",
                                  "eating",
                                  "thinking"),
                              "f",
                              "taken",
                              "free"),
                          "g",
                          "taken",
                          "free")));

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
    for (Map.Entry<String, List<Arc>> rule :
        Objects.requireNonNull(RULES.get(workload)).entrySet()) {
      List<String> ends =
          rule.getValue().stream().flatMap(arc -> Stream.of(arc.from, arc.to)).distinct().toList();
      Files.writeString(
          folder.resolve(rule.getKey() + ".gpr"),
          gxl(rule.getKey(), "rule", ends, rule.getValue()));
    }
    return folder;
  }

  /** The arcs, and the relabelling of a node. */
  private static List<Arc> rule(List<Arc> arcs, String node, String before, String after) {
    return Stream.concat(
            arcs.stream(),
            Stream.of(
                new Arc(node, "del:flag:" + before, node),
                new Arc(node, "new:flag:" + after, node)))
        .toList();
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
