package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The factor that makes integers of decimal labels. The arithmetic is exact. */
public record Scale(long factor) {
  /** The bounds keep the arithmetic cheap; no real weight comes near them. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d{1,400}(?:\\.\\d{0,400})?|\\.\\d{1,400})(?:[eE][-+]?\\d{1,4})?");

  /** Whether the text is a number, such as {@code 7}, {@code -2.5} or {@code 1e-3}. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** The product, or null if the text is no number. {@code error} gives a message its place. */
  @Nullable Long times(String text, Function<String, BadInput> error) {
    if (!isNumber(text)) {
      return null;
    }
    BigDecimal product =
        new BigDecimal(text).multiply(BigDecimal.valueOf(factor)).stripTrailingZeros();
    String subject = "--scale: " + text + " times " + factor;
    if (product.scale() > 0) {
      throw error.apply(subject + " is not whole; give a larger factor, or round the values");
    }
    try {
      return product.longValueExact();
    } catch (ArithmeticException tooLarge) {
      throw error.apply(subject + " has more than 64 bits");
    }
  }
}
