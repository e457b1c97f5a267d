package graft.internal.semantics.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import graft.internal.semantics.store.Checkpoint;
import graft.internal.semantics.store.Decoder;
import graft.internal.semantics.store.Encoder;
import graft.internal.semantics.store.Stored;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A checkpoint in memory that is always due, and keeps all that was ever saved in it. */
public final class Recorder implements Checkpoint {
  private final Map<String, byte[]> files;
  private final List<Map<String, byte[]>> moments;
  private final String name;

  public Recorder() {
    this(Map.of());
  }

  /** As a process finds it that starts after another was killed at one of its {@link #moments}. */
  public Recorder(Map<String, byte[]> moment) {
    this(new ConcurrentHashMap<>(moment), Collections.synchronizedList(new ArrayList<>()), "");
  }

  private Recorder(Map<String, byte[]> files, List<Map<String, byte[]>> moments, String name) {
    this.files = files;
    this.moments = moments;
    this.name = name;
  }

  /** What was there after each save. */
  public List<Map<String, byte[]>> moments() {
    return List.copyOf(moments);
  }

  @Override
  public long millisLeft() {
    return 0;
  }

  @Override
  public boolean exists() {
    return files.containsKey(name);
  }

  @Override
  public void save(Stored state) {
    files.put(name, Encoder.bytesOf(state::save));
    moments.add(new HashMap<>(files));
  }

  @Override
  public boolean restore(Stored state) {
    if (exists()) {
      Decoder in = new Decoder(files.get(name));
      state.restore(in);
      assertThat(in.left()).isZero();
    }
    return exists();
  }

  @Override
  public Checkpoint part(int... part) {
    return new Recorder(files, moments, name + Arrays.toString(part));
  }

  @Override
  public void discard() {
    files.remove(name);
  }
}
