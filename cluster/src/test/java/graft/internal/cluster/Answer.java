package graft.internal.cluster;

import graft.internal.interpreter.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** What a command line printed. */
record Answer(int exit, String out, String err) {
  /** Runs it in this process. */
  static Answer of(List<String> words, String... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            Stream.concat(words.stream(), Stream.of(more)).toArray(String[]::new),
            InputStream.nullInputStream(),
            out,
            err);
    return new Answer(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }
}
