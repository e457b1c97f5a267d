package graft.internal.interpreter.cli;

import java.util.List;

/**
 * Example command lines for {@code --help}. Those that name samples run as they are from the root
 * of a checkout or of the unpacked archive.
 */
final class Examples {
  private Examples() {}

  /** Whole lines, each starting with {@code graft}; none for an unknown command. */
  static List<String> of(String commandName) {
    return arguments(commandName).stream()
        .map(line -> "graft " + commandName + " " + line)
        .toList();
  }

  private static List<String> arguments(String commandName) {
    return switch (commandName) {
      case "run" ->
          List.of(
              "samples/cycles/cycles.graft samples/cycles/shop.dot",
              "samples/paper/trees.graft --trace --report run.html",
              "samples/gp2/forest.gp2 samples/gp2/forest.host -o forest.json");
      case "explore" ->
          List.of(
              "samples/paper/trees.graft",
              "samples/philosophers/philosophers.graft --graph table --count");
      case "eval" ->
          List.of(
              "samples/paper/acyclicity.graft samples/cycles/shop.dot --constraint cyclic",
              "samples/paper/acyclicity.graft --constraint 'forall (v)->(w) . path(w, v)'");
      case "check" ->
          List.of(
              "samples/cycles/cycles.graft --nodes 3 --edges 3",
              "samples/closure/closure.graft samples/closure/morning.graph",
              "samples/cycles/cycles.graft --random 20 --junit results.xml");
      case "prove" -> List.of("samples/paper/trees.graft");
      case "wlp" ->
          List.of(
              "samples/paper/trees.graft --of init --post col",
              "samples/paper/trees.graft --of grow --stage App --latex");
      case "translate" ->
          List.of(
              "samples/paper/trees.graft --constraint col --to mso",
              "samples/paper/trees.graft --constraint col --to normal");
      case "iso" -> List.of("samples/cycles/shop.dot samples/colouring/cube.col");
      case "convert" ->
          List.of(
              "samples/cycles/shop.dot --to json",
              "samples/colouring/cube.col --undirected both -o cube.graphml");
      case "draw" ->
          List.of(
              "samples/cycles/shop.dot -o shop.svg",
              "samples/paper/trees.graft --rule grow -o grow.svg");
      default -> List.of();
    };
  }
}
