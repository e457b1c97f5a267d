package graft.internal.interpreter.draw;

/** The stylesheet. Colours are written out, since many SVG editors do not know CSS variables. */
final class Styles {
  private static final String SHAPES =
      """
      .gp-picture text{font:12px ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace}
      .gp-picture .gp-name,.gp-picture .gp-title,.gp-picture .gp-sign{font-weight:700}
      .gp-name,.gp-label,.gp-sign{text-anchor:middle}
      .gp-shape,.gp-ring,.gp-line,.gp-branch,.gp-becomes{stroke-width:1.4}
      .gp-ring,.gp-line,.gp-halo,.gp-branch,.gp-becomes{fill:none}
      .gp-halo{stroke-width:8;stroke-opacity:.35;stroke-linejoin:round}
      .gp-dashed .gp-line,.gp-dashed .gp-shape{stroke-dasharray:6 4}
      .gp-matched .gp-line,.gp-matched .gp-shape{stroke-width:2.4}
      .gp-faded{opacity:.5}
      """;

  /** A rule with {@code %s} for its colour, the colour in light, and the colour in dark. */
  private static final String[][] COLOURS = {
    {".gp-paper{fill:%s}", "#ffffff", "#14181f"},
    {".gp-panel{fill:%s}", "#f6f7f9", "#1c222b"},
    {".gp-panel,.gp-word{stroke:%s}", "#d3d8df", "#3a4350"},
    {".gp-word,.gp-tag{fill:%s}", "#e9edf5", "#283140"},
    {".gp-picture text,.gp-head{fill:%s}", "#232a35", "#e3e8ef"},
    {".gp-picture .gp-note{fill:%s}", "#5d6776", "#9ba6b5"},
    {".gp-branch{stroke:%s}", "#98a1ae", "#687384"},
    {".gp-shape{fill:%s}", "#ffffff", "#252d39"},
    {".gp-shape,.gp-ring,.gp-line,.gp-becomes{stroke:%s}", "#414b5a", "#b9c2cf"},
    {".gp-picture .gp-sign{fill:%s}", "#ffffff", "#14181f"},
    {".gp-red .gp-shape{fill:%s}", "#ffd3cf", "#692626"},
    {".gp-green .gp-shape{fill:%s}", "#c9efd0", "#1c4f2d"},
    {".gp-blue .gp-shape{fill:%s}", "#cde1ff", "#1f4070"},
    {".gp-grey .gp-shape{fill:%s}", "#d4d7dc", "#555b65"},
    {mark("red"), "#c9302c", "#ff8078"},
    {mark("green"), "#1d7f3a", "#5fd07d"},
    {mark("blue"), "#1f63cf", "#75b1ff"},
    {mark("grey"), "#8a9099", "#858c97"},
    {emphasis("matched"), "#1f78e0", "#62a8ff"},
    {emphasis("deleted"), "#cf3a2e", "#ff7b70"},
    {emphasis("created"), "#17853c", "#4fd173"},
    {emphasis("changed"), "#b06f00", "#f0b53c"},
    {emphasis("offending"), "#bb22a5", "#f77be4"},
  };

  private Styles() {}

  static String sheet() {
    return SHAPES + colours(1) + "@media (prefers-color-scheme:dark){\n" + colours(2) + "}\n";
  }

  private static String mark(String word) {
    return ".gp-@ .gp-shape,.gp-@ .gp-ring,.gp-@ .gp-line{stroke:%s}.gp-@ .gp-head{fill:%s}"
        .replace("@", word);
  }

  private static String emphasis(String word) {
    return ".gp-@ .gp-halo{stroke:%s}.gp-@ .gp-badge{fill:%s}".replace("@", word);
  }

  private static String colours(int scheme) {
    StringBuilder rules = new StringBuilder();
    for (String[] rule : COLOURS) {
      rules.append(rule[0].replace("%s", rule[scheme])).append('\n');
    }
    return rules.toString();
  }
}
