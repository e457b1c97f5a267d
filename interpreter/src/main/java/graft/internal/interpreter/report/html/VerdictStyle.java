package graft.internal.interpreter.report.html;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The colour and sign of a verdict. The words beside it always say the same. */
enum VerdictStyle {
  GOOD,
  BAD,
  /** No verdict. */
  OPEN;

  String css() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A verdict with its details. The headline links to the section with the anchor, if any. */
  void verdict(Html html, String headline, @Nullable String anchor, List<String> details) {
    html.open("div class='verdict " + css() + "'").open("p class='headline'");
    html.element(anchor == null ? "span" : "a href='#" + anchor + "'", headline).close();
    details.forEach(detail -> html.element("p", detail.strip()));
    html.close();
  }
}
