package graft.internal.interpreter.report;

import graft.internal.contracts.proof.Decision;
import graft.internal.contracts.proof.Proof;
import graft.internal.contracts.proof.ProofResult;
import graft.internal.contracts.proof.SideCondition;
import graft.internal.interpreter.source.AtomicFile;
import graft.internal.interpreter.source.BadInput;
import graft.internal.interpreter.source.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * A folder with an SMT-LIB file for each query that a proof rests on. The first line of a file has
 * a checksum of the rest, by which a later job tells it from one that a user has made or edited.
 */
public final class QueryFolder {
  private static final Pattern NAME = Pattern.compile("query-[0-9]+\\.smt2");

  private final Path folder;
  private int count;

  private QueryFolder(Path folder) {
    this.folder = folder;
  }

  /** Makes the folder and removes earlier queries, so that not even a killed job leaves a mix. */
  public static QueryFolder prepare(Path folder) {
    if (folder.toString().isEmpty()) {
      throw new BadInput("", "--smtlib takes a folder, not an empty name");
    } else if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw refusal(folder, "cannot make the folder: there is a file of that name");
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw refusal(folder, "cannot write to the folder: permission denied");
      }
      removeEarlier(folder);
    } catch (IOException | UncheckedIOException e) {
      throw refusal(
          folder,
          Files.isDirectory(folder)
              ? "cannot read and remove the earlier queries in this folder"
              : "cannot make the folder: its place cannot be written to");
    }
    return new QueryFolder(folder);
  }

  /** Writes nothing for a triple that is not proved. */
  public void write(ProofResult result) {
    Proof proof = result.proof();
    if (proof == null || result.verdict() != ProofResult.Verdict.PROVED) {
      return;
    }
    Map<SideCondition, Integer> numbers = ProofText.numbers(proof);
    Set<Decision> written = Collections.newSetFromMap(new IdentityHashMap<>());
    for (SideCondition side : proof.allSideConditions()) {
      Decision decision = Objects.requireNonNull(result.decisions().get(side));
      List<Decision.Query> queries = written.add(decision) ? decision.queries() : List.of();
      for (int i = 0; i < queries.size(); i++) {
        write(
            String.format(
                Locale.ROOT,
                "; program %s, side condition (%d), case %d of %d\n%s",
                comment(Phrases.name(result.program().name())),
                numbers.get(side),
                i + 1,
                queries.size(),
                queries.get(i).smtlib()));
      }
    }
  }

  /** Says why the folder has no queries, if so. */
  public void finish(Consumer<Diagnostic> warnings) {
    if (count == 0) {
      String message = "no query was written, as there is no proof that rests on Z3";
      warnings.accept(Diagnostic.warning(folder.toString(), message));
    }
  }

  private void write(String script) {
    Path file = folder.resolve("query-" + ++count + ".smt2");
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw inTheWay(file);
    }
    byte[] bytes = script.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    AtomicFile.write(
        file,
        out -> {
          out.write(firstLine(checksum.getValue()));
          out.write(bytes);
        });
  }

  private static void removeEarlier(Path folder) throws IOException {
    List<Path> earlier;
    try (Stream<Path> files = Files.list(folder)) {
      earlier =
          files
              .filter(file -> NAME.matcher(String.valueOf(file.getFileName())).matches())
              .sorted()
              .toList();
    }
    for (Path file : earlier) {
      if (!isAsWritten(file)) {
        throw inTheWay(file);
      }
    }
    for (Path file : earlier) {
      Files.delete(file);
    }
  }

  private static boolean isAsWritten(Path file) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] first = in.readNBytes(firstLine(0).length);
      CRC32 checksum = new CRC32();
      new CheckedInputStream(in, checksum).transferTo(OutputStream.nullOutputStream());
      return Arrays.equals(first, firstLine(checksum.getValue()));
    }
  }

  private static byte[] firstLine(long checksum) {
    return String.format("; written by graft prove --smtlib, checksum %08x\n", checksum)
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** Printable ASCII, so that no solver takes a part of it for the end of the comment. */
  private static String comment(String text) {
    StringBuilder ascii = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      boolean plain = point >= ' ' && point <= '~';
      ascii.append(plain ? Character.toString(point) : "\\u{" + Integer.toHexString(point) + "}");
    }
    return ascii.toString();
  }

  private static BadInput inTheWay(Path file) {
    return refusal(
        file,
        "this has the name of a query, but is not one as Graft wrote it; move it, or give --smtlib another folder");
  }

  private static BadInput refusal(Path path, String message) {
    return new BadInput(path.toString(), message);
  }
}
