package graft.internal.interpreter.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import graft.internal.interpreter.frontend.Spelling;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the editors' grammar to the lexer and to the manual. */
class TextMateTest {
  private static final Path GRAMMAR =
      Path.of("../distribution/src/main/dist/editors/graft/syntaxes/graft.tmLanguage.json");

  /**
   * The words of the patterns that are lists of words; a scope of support is for unreserved ones.
   */
  private static List<String> words(boolean reserved) throws IOException {
    List<String> words = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(GRAMMAR.toFile())) {
      String scope = "";
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.VALUE_STRING) {
          String text = json.getText();
          scope = "name".equals(json.currentName()) ? text : scope;
          if (text.startsWith("\\b(") && scope.startsWith("support.") != reserved) {
            words.addAll(List.of(text.substring(3, text.length() - 3).split("\\|")));
          }
        }
      }
    }
    return words;
  }

  @Test
  void theKeywordsAreTheLexers() throws Exception {
    Field keywords = Spelling.class.getDeclaredField("KEYWORDS");
    keywords.setAccessible(true);
    assertThat(Set.copyOf(words(true))).isEqualTo(keywords.get(null));
  }

  @Test
  void theOtherWordsAreThoseOfTheManualsGrammar() throws IOException {
    String manual = Files.readString(Path.of("../docs/language.md"));
    List<String> special =
        Pattern.compile("\"([a-z]{2,})\"")
            .matcher(manual.substring(manual.indexOf("## Grammar")).split("```")[1])
            .results()
            .map(word -> word.group(1))
            .filter(word -> !Spelling.isKeyword(word))
            .toList();
    assertThat(words(false)).isNotEmpty().hasSameElementsAs(special);
  }
}
