package dev.inquest.owl.internal.files.text;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;

/** Resolves relative IRIs. {@link URI} alone follows an older RFC, and refuses some IRIs. */
public final class Iris {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][\\w+.-]*+:");
  private static final Pattern WITHOUT_PATH = Pattern.compile("[^/]*+//[^/]++");

  private Iris() {}

  public static String resolve(String base, String reference) {
    if (SCHEME.matcher(reference).lookingAt()) {
      return reference;
    }
    String document = before('#', base);
    if (reference.isEmpty() || reference.startsWith("#")) {
      return document + reference;
    }
    String path = before('?', document);
    if (reference.startsWith("?")) {
      return path + reference;
    }
    String rooted = WITHOUT_PATH.matcher(path).matches() ? path + "/" : path;
    String joined = rooted.substring(0, rooted.lastIndexOf('/') + 1) + reference;
    try {
      URI uri = new URI(rooted);
      return uri.isOpaque()
          ? joined
          : uri.resolve(new URI(reference))
              .toString()
              .replaceFirst("^([^/]*//[^/]*)(/\\.\\.?(?=/))+", "$1")
              .replaceFirst("^file:/(?!/)", rooted.startsWith("file:///") ? "file:///" : "$0");
    } catch (URISyntaxException e) {
      return joined;
    }
  }

  private static String before(char mark, String text) {
    return text.indexOf(mark) < 0 ? text : text.substring(0, text.indexOf(mark));
  }
}
