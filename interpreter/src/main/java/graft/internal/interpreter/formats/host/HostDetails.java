package graft.internal.interpreter.formats.host;

import graft.internal.interpreter.formats.FileMetadata;
import graft.internal.interpreter.formats.TextColumn;
import org.jspecify.annotations.Nullable;

/** What a {@code .host} file says beyond its graph: the ids as numbers, and the positions. */
final class HostDetails implements FileMetadata.Details {
  @Nullable HostIds nodeIds;
  @Nullable HostIds edgeIds;
  @Nullable String graphX;
  @Nullable String graphY;
  final TextColumn xs = new TextColumn();
  final TextColumn ys = new TextColumn();
}
