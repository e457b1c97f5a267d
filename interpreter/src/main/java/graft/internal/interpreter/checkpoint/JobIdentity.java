package graft.internal.interpreter.checkpoint;

import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.io.OutputStream;
import java.io.Serializable;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which job a checkpoint belongs to.
 *
 * @param command the command with those flags that change what is saved
 * @param program a SHA-256 hash, as is {@code input}
 */
public record JobIdentity(String command, String program, String input) implements Serializable {
  public static JobIdentity of(String command, Consumer<Encoder> program, Consumer<Encoder> input) {
    return new JobIdentity(command, hash(program), hash(input));
  }

  private static String hash(Consumer<Encoder> content) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Encoder out = new Encoder(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      content.accept(out);
      out.flush();
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** How a saved identity differs from this one, or null. */
  @Nullable String difference(JobIdentity saved) {
    if (!program.equals(saved.program)) {
      return "it was made for another program, or before the program was edited";
    } else if (!command.equals(saved.command)) {
      return "it was made by '" + saved.command + "', and this is '" + command + "'";
    }
    return input.equals(saved.input) ? null : "it was made for another input";
  }

  void write(Encoder out) {
    List.of(command, program, input).forEach(out::text);
  }

  static JobIdentity read(Decoder in) {
    return new JobIdentity(in.text(), in.text(), in.text());
  }
}
