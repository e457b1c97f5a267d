package graft.internal.interpreter.report.html;

import graft.internal.interpreter.draw.Pictures;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/**
 * Wraps a body into a page that needs no other file. The script is the same on every page, and the
 * page's policy lets the browser run no other and fetch nothing.
 */
final class Document {
  private static final String STYLE = resource("page.css");
  private static final String SCRIPT = resource("page.js");

  private Document() {}

  static String of(String title, Html body) {
    return "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
        + "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; "
        + "style-src 'unsafe-inline'; script-src 'sha256-"
        + digest(SCRIPT)
        + "'\">\n<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
        + new Html().element("title", title)
        + "\n<style>\n"
        + Pictures.CSS
        + STYLE
        + "</style></head>\n<body><main>"
        + new Html().element("h1", title)
        + body
        + "</main>\n<script>"
        + SCRIPT
        + "</script></body></html>\n";
  }

  private static String digest(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A browser turns every line end into a line feed before it takes the digest. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Document.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
