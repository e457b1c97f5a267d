package graft.internal.interpreter.formats.xml;

/** Text as XML 1.0 spells it. */
public final class XmlText {
  private XmlText() {}

  /** Whether XML has each character; it lacks most controls, even as references. */
  public static boolean canHold(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' ? c != '\t' && c != '\n' && c != '\r' : c >= 0xFFFE) {
        return false;
      }
    }
    return true;
  }

  static String content(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
  }

  /** An attribute, with a space before it. */
  static String attribute(String name, String value) {
    return " " + name + "=\"" + value(value) + "\"";
  }

  static String value(String text) {
    return content(text).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
  }
}
