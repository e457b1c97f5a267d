package graft.internal.interpreter.draw;

import java.util.Locale;

/** The part that an item plays in a picture. It shows as a halo and a sign, apart from its mark. */
public enum Emphasis {
  NONE(""),
  MATCHED(""),
  DELETED("−"),
  CREATED("+"),
  CHANGED("Δ"),
  OFFENDING("!"),
  FADED("");

  private final String sign;

  Emphasis(String sign) {
    this.sign = sign;
  }

  String sign() {
    return sign;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean standsOut() {
    return this != NONE && this != FADED;
  }
}
