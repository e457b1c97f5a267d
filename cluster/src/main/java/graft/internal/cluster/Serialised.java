package graft.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Values as arrays of bytes, which is how Spark gets all of Graft's data. A context that Graft has
 * not started may use Kryo, which fails on records and can refuse classes that it does not know.
 *
 * <p>The last array is the value in Java's serialisation. The others are the value's own large
 * arrays of bytes, so that a shard is not copied.
 */
final class Serialised {
  private static final int LARGE = 256;

  private record Index(int value) implements Serializable {}

  private Serialised() {}

  static byte[][] of(Object value) {
    List<byte[]> arrays = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object part) {
            if (part instanceof byte[] array && array.length >= LARGE) {
              arrays.add(array);
              return new Index(arrays.size() - 1);
            }
            return part;
          }
        }) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new IllegalStateException("cannot serialise " + value.getClass(), e);
    }
    arrays.add(bytes.toByteArray());
    return arrays.toArray(byte[][]::new);
  }

  /** The caller knows what has been packed. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T open(byte[][] arrays) {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(arrays[arrays.length - 1])) {
          {
            enableResolveObject(true);
          }

          @Override
          protected Object resolveObject(Object part) {
            return part instanceof Index index ? arrays[index.value()] : part;
          }
        }) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot read what another process has sent", e);
    }
  }
}
