package graft.internal.interpreter.source;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;

/**
 * Brings a file, a stream or the content of a gzip file into memory, and refuses what is too large
 * before the heap runs out.
 */
public final class Bytes {
  /** The size of the largest file that can be read. */
  public static final int MOST = Integer.MAX_VALUE - 16;

  /** The end of a message about a limit that the heap sets. */
  public static final String MORE_HEAP = "; GRAFT_OPTS=-Xmx... sets a larger one";

  /** Small, because the JDK passes each read through a native buffer of its size. */
  private static final int PIECE = 1 << 16;

  private static final int FREELY_UNPACKED = 64 << 20;
  private static final int MOST_SWELLING = 200;

  private Bytes() {}

  static byte[] read(Path path, String name) {
    if (!path.getFileSystem().isOpen()) {
      throw new BadInput(name, "cannot read the file: its file system is closed");
    } else if (Files.isDirectory(path)) {
      throw new BadInput(name, "this is a folder, not a file");
    }
    // The classes behind Files.newInputStream would lengthen every start.
    boolean local = path.getFileSystem() == FileSystems.getDefault();
    try (InputStream in = local ? new FileInputStream(path.toFile()) : Files.newInputStream(path)) {
      long length = local ? path.toFile().length() : Files.size(path);
      checkSize(name, length);
      return read(in, name, (int) length, MOST);
    } catch (IOException e) {
      String cause =
          Files.notExists(path)
              ? "no such file"
              : Files.exists(path) && !Files.isReadable(path)
                  ? "cannot read the file: permission denied"
                  : "cannot read the file: " + e.getMessage();
      throw new BadInput(name, cause);
    }
  }

  static byte[] read(InputStream in, String name) {
    try {
      return read(in, name, 0, MOST);
    } catch (IOException e) {
      throw new BadInput(name, "cannot read: " + e.getMessage());
    }
  }

  /** Plain reads alone, since a pipe has neither a size nor a position. */
  private static byte[] read(InputStream in, String name, int expected, long mostUnpacked)
      throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    long size = 0;
    for (int wanted = expected > 0 ? expected : PIECE; ; wanted = PIECE) {
      byte[] piece = new byte[wanted];
      int filled = fill(in, piece);
      if (filled == 0 && pieces.size() == 1) {
        return pieces.get(0);
      }
      if (size == 0 && filled >= PIECE && Arrays.equals(piece, 0, 64, new byte[64], 0, 64)) {
        throw new BadInput(name, "this is not text: it starts with too many zero bytes");
      }
      pieces.add(piece);
      size += filled;
      checkSize(name, size);
      if (size > mostUnpacked) {
        String cause = "the gzip file swells to more than " + MOST_SWELLING + " times its size";
        throw new BadInput(name, cause + ", which is the limit; if you trust it, unpack it first");
      }
      if (filled < wanted) {
        return joined(pieces, (int) size);
      }
    }
  }

  static byte[] unpack(byte[] packed, String name) {
    long most = Math.max(FREELY_UNPACKED, (long) MOST_SWELLING * packed.length);
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), PIECE)) {
      return read(in, name, 0, most);
    } catch (IOException e) {
      throw new BadInput(name, "the gzip file is damaged or cut short");
    }
  }

  private static int fill(InputStream in, byte[] piece) throws IOException {
    int size = 0;
    while (size < piece.length) {
      int read = in.read(piece, size, Math.min(PIECE, piece.length - size));
      if (read < 0) {
        break;
      }
      size += read;
    }
    return size;
  }

  private static byte[] joined(List<byte[]> pieces, int size) {
    byte[] all = new byte[size];
    int at = 0;
    for (byte[] piece : pieces) {
      int length = Math.min(piece.length, size - at);
      System.arraycopy(piece, 0, all, at, length);
      at += length;
    }
    return all;
  }

  /** The rest of the heap is for a second copy of the text, and for the graph. */
  static void checkSize(String name, long size) {
    long share = Runtime.getRuntime().maxMemory() / 4;
    if (size > MOST) {
      throw new BadInput(name, "the input is too large: the limit is 2 GiB");
    } else if (size > share) {
      String limit = "the limit is " + (share >> 20) + " MiB, a quarter of Java's heap";
      throw new BadInput(name, "the input is too large: " + limit + MORE_HEAP);
    }
  }
}
