package dev.inquest.owl.internal.files.alignment;

import dev.inquest.core.input.Input;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.IRI;

/**
 * The names of an ontology without a base depend on where its file lies. The matcher saw it in some
 * other place, so only the file's name can tie the two together.
 */
final class FileBases {
  private static final String ROOT = "http://inquest.invalid/";
  private static final Pattern FILE_AND_NAME = Pattern.compile("(?:[^#]*[/:])?([^/#]+)(#.*)");

  private FileBases() {}

  /** Returns a base for a file, which differs from that of any file with another name. */
  static IRI base(Input input) {
    return IRI.create(
        ROOT
            + unpacked(
                URLEncoder.encode(
                        String.valueOf(input.path().getFileName()), StandardCharsets.UTF_8)
                    .replace("+", "%20")));
  }

  /** Returns what {@code file:/tmp/a.owl#X} is called here, if {@code a.owl} has no base. */
  static String inward(String iri) {
    Matcher parts = FILE_AND_NAME.matcher(iri);
    return parts.matches()
        ? ROOT + unpacked(parts.group(1).replace(" ", "%20")) + parts.group(2)
        : iri;
  }

  static String outward(IRI iri) {
    return iri.toString().replace(ROOT, "file:");
  }

  private static String unpacked(String name) {
    return name.replaceFirst("\\.(gz|xz|lzma)$", "");
  }
}
