package graft.internal.interpreter.checkpoint;

import graft.internal.interpreter.source.AtomicFile;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * One file of a checkpoint. Nothing in it is believed before its checksum is.
 *
 * <pre>
 * file = "graft checkpoint\n" version identity milliseconds-so-far content CRC-32C
 * </pre>
 */
public record CheckpointFile(Path path, JobIdentity identity) {
  /**
   * Covers all that the content depends on: its layout, canonical forms and their hashes, the
   * unfolding of programs and the order of enumeration.
   */
  static final int VERSION = 1;

  private static final byte[] MAGIC = "graft checkpoint\n".getBytes(StandardCharsets.US_ASCII);
  private static final int BLOCK = 1 << 16;

  public void write(long millis, Consumer<Encoder> content) {
    AtomicFile.writeDurably(
        path,
        file -> {
          CRC32C checksum = new CRC32C();
          Encoder out = new Encoder(new CheckedOutputStream(file, checksum));
          out.raw(MAGIC, 0, MAGIC.length);
          out.word(VERSION);
          identity.write(out);
          out.count(millis);
          content.accept(out);
          out.flush();
          out.word((int) checksum.getValue());
          out.flush();
        });
  }

  /** Refuses a file that is damaged or another job's, and returns the milliseconds so far. */
  public long verify() {
    try (InputStream file = Files.newInputStream(path)) {
      Decoder in = new Decoder(file);
      readVersion(in);
      if (!isIntact()) {
        throw damaged("its checksum is wrong");
      }
      String difference = identity.difference(JobIdentity.read(in));
      if (difference != null) {
        throw refusal("belongs to another job: " + difference);
      }
      return in.count();
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(Objects.requireNonNull(e.getCause()));
    }
  }

  /** Only after {@link #verify}. */
  public <T> T read(Function<Decoder, T> content) {
    try (InputStream file = Files.newInputStream(path)) {
      Decoder in = new Decoder(file);
      readVersion(in);
      JobIdentity.read(in);
      in.count();
      return content.apply(in);
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(Objects.requireNonNull(e.getCause()));
    }
  }

  private void readVersion(Decoder in) {
    if (!Arrays.equals(in.raw(MAGIC.length), MAGIC)) {
      throw damaged("it does not start as a checkpoint does");
    }
    int version = in.word();
    if (version != VERSION) {
      throw refusal("has format version " + version + ", and this Graft reads version " + VERSION);
    }
  }

  private boolean isIntact() throws IOException {
    try (InputStream file = Files.newInputStream(path)) {
      CRC32C checksum = new CRC32C();
      byte[] block = new byte[BLOCK];
      for (long left = Files.size(path) - Integer.BYTES; left > 0; left -= BLOCK) {
        checksum.update(block, 0, file.readNBytes(block, 0, (int) Math.min(left, BLOCK)));
      }
      return new Decoder(file).word() == (int) checksum.getValue();
    }
  }

  private BadInput unreadable(IOException e) {
    if (e instanceof EOFException) {
      return damaged("it ends too early");
    } else if (e instanceof NoSuchFileException) {
      return damaged("this file is missing");
    }
    return refusal(
        "cannot be read: "
            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
  }

  public BadInput damaged(String cause) {
    return refusal("is damaged: " + cause);
  }

  private BadInput refusal(String what) {
    return new BadInput(
        Diagnostic.error(
            path.toString(),
            "the checkpoint "
                + what
                + ". It is left as it is; to start anew, give another folder or delete this one"));
  }
}
