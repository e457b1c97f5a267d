package graft.internal.interpreter.formats;

import graft.internal.interpreter.frontend.Spelling;
import graft.internal.semantics.graph.Label;

/**
 * A label as the text of an attribute.
 *
 * @param typed whether the text is in Graft's syntax, because no plain value reads as the label
 */
public record LabelText(String text, boolean typed) {
  /** The label as a value of this type, in characters that XML can hold. */
  public static LabelText of(Label label, ItemFields.Type type) {
    if (label.isInteger()) {
      return new LabelText(Long.toString(label.integer()), type == ItemFields.Type.STRING);
    }
    String text = label.isBlank() ? "" : label.text();
    boolean plain =
        text != null
            && text.isEmpty() == label.isBlank()
            && XmlText.canHold(text)
            && (type == ItemFields.Type.STRING || Numerals.integer(text) == null);
    return text != null && plain ? new LabelText(text, false) : new LabelText(syntax(label), true);
  }

  static String syntax(Label label) {
    return holdable(Spelling.label(label));
  }

  /** The value of {@code graft_id}. */
  public static String exactId(String id) {
    return holdable(Spelling.string(id));
  }

  /** Graft's syntax escapes all else that XML cannot hold. */
  private static String holdable(String syntax) {
    return syntax.replace("\uFFFE", "\\ufffe").replace("\uFFFF", "\\uffff");
  }
}
