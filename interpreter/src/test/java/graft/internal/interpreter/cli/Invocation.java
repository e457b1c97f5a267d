package graft.internal.interpreter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a command line did, run in this process. */
record Invocation(int exit, String out, String err) {
  static Invocation graft(String... args) {
    return piped("", args);
  }

  static Invocation piped(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(args, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
    return new Invocation(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static String file(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Invocation exits(int expected) {
    assertThat(exit).as(out + err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    return this;
  }

  void isRefused(String... causes) {
    assertThat(exits(2).err).contains("error: ").contains(causes);
    assertThat(out).isEmpty();
  }

  /** Standard output as one JSON document, flat: "a.0.b" to its value, and "a.#" to a length. */
  Map<String, String> json() {
    Map<String, String> values = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      parser.nextToken();
      flatten(parser, "", values);
      assertThat(parser.nextToken()).isNull();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  /** Each expectation is "path=value". */
  Invocation answers(String... expectations) {
    Map<String, String> json = json();
    for (String expectation : expectations) {
      String[] parts = expectation.split("=", 2);
      assertThat(json).containsEntry(parts[0], parts[1]);
    }
    return this;
  }

  private static void flatten(JsonParser parser, String path, Map<String, String> values)
      throws IOException {
    String prefix = path.isEmpty() ? "" : path + ".";
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        flatten(parser, prefix + name, values);
      }
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      int length = 0;
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        flatten(parser, prefix + length++, values);
      }
      values.put(prefix + "#", String.valueOf(length));
    } else {
      values.put(path, parser.getText());
    }
  }
}
