package graft.internal.interpreter.formats;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Text as XML 1.0 spells it. DOT and GML borrow its entities. */
public final class XmlText {
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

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

  public static String content(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
  }

  /** An attribute, with a space before it. */
  public static String attribute(String name, String value) {
    return " " + name + "=\"" + value(value) + "\"";
  }

  public static String value(String text) {
    return content(text).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
  }

  /** What <code>&amp;name;</code> stands for, if it is a number or one of XML's five names. */
  public static @Nullable String entity(String name) {
    if (!name.startsWith("#")) {
      return ENTITIES.get(name);
    }
    boolean hex = name.startsWith("#x") || name.startsWith("#X");
    try {
      return Character.toString(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10));
    } catch (IllegalArgumentException noCharacter) {
      return null;
    }
  }
}
