package graft.internal.interpreter.formats;

import graft.internal.interpreter.source.BadInput;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The factor that makes integers of decimal labels. The arithmetic is exact. */
public record Scale(long factor) {

  /** The product, or null if the text is no number. {@code error} gives a message its place. */
  @Nullable Long times(String text, Function<String, BadInput> error) {
    if (!Numerals.isNumber(text)) {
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
