package dev.inquest.owl.internal.files.places;

import dev.inquest.owl.internal.axiom.ParseTarget;
import dev.inquest.owl.internal.files.places.ManchesterPlaces.Item;
import dev.inquest.owl.internal.files.text.Margins;
import dev.inquest.owl.internal.files.text.RemovableSpan;
import dev.inquest.text.TextEdits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Cuts items out of Manchester syntax, and puts others in their place. */
final class ManchesterEditor {
  private static final Pattern LITERAL_OR_BREAK =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"| *\\R\\s*");

  private final ParsedText file;
  private final ManchesterPlaces places;
  private final TextEdits edits;

  ManchesterEditor(ParsedText file, ManchesterPlaces places, TextEdits edits) {
    this.file = file;
    this.places = places;
    this.edits = edits;
  }

  void replace(Map<OWLAxiom, List<OWLAxiom>> axioms) {
    Set<RemovableSpan> removed = new HashSet<>();
    axioms.forEach(
        (old, fresh) -> {
          // An axiom on two names stands in the frames of both, and is replaced in one.
          Set<String> seen = new HashSet<>();
          for (Item item : places.items(old)) {
            if (!seen.add(annotations(item)) || !put(item, fresh)) {
              removed.add(item.span());
            }
          }
        });
    places.cut(removed, edits);
    List<OWLAxiom> declarations =
        axioms.values().stream()
            .flatMap(List::stream)
            .flatMap(OWLAxiom::signature)
            .filter(entity -> AxiomSnippets.needsDeclaration(entity, file))
            .<OWLAxiom>map(ParseTarget.FACTORY::getOWLDeclarationAxiom)
            .toList();
    if (!declarations.isEmpty()) {
      places.add(declarations, edits);
    }
  }

  /** Puts axioms in the item's section, else in its frame, else after that. True if the first. */
  private boolean put(Item old, List<OWLAxiom> axioms) {
    String text = file.text();
    List<String> inSection = new ArrayList<>();
    String margin = old.frame().isEmpty() ? "    " : Margins.at(text, old.keyword().start());
    for (OWLAxiom axiom :
        axioms.stream().map(a -> a.<OWLAxiom>getAxiomWithoutAnnotations()).distinct().toList()) {
      String snippet = AxiomSnippets.plain(file, List.of(axiom));
      List<Item> forms = placesIn(snippet, axiom).items(axiom);
      Item form =
          forms.stream()
              .filter(item -> places.isSameFrame(item, old))
              .findFirst()
              .or(() -> forms.stream().findFirst())
              .orElse(null);
      if (form == null) {
        places.add(axioms.stream().filter(axiom::equalsIgnoreAnnotations).toList(), edits);
        continue;
      }
      String item = annotations(old) + onOneLine(snippet.substring(form.body(), form.span().end()));
      String section = form.keyword().group() + " " + item;
      if (!places.isSameFrame(form, old)) {
        String head = form.frame().isEmpty() ? "" : onOneLine(form.frame()) + "\n" + margin;
        Margins.insertAfter(text, places.endOfFrame(old), "\n" + head + section, edits);
      } else if (form.keyword().group().equals(old.keyword().group())
          && (old.inList() || inSection.isEmpty())) {
        inSection.add(item);
      } else {
        edits.insertLines(
            old.keyword().start(), edits.indentation(old.keyword().start()) + section);
      }
    }
    if (!inSection.isEmpty()) {
      String separator = "," + edits.lineEnd() + Margins.at(text, old.span().start());
      edits.replace(old.span().start(), old.span().end(), String.join(separator, inSection));
    }
    return !inSection.isEmpty();
  }

  /** Returns the places in the library's text for an axiom. */
  private ManchesterPlaces placesIn(String snippet, OWLAxiom axiom) {
    ParseTarget names = new ParseTarget();
    names.addAxiom(axiom);
    return new ManchesterPlaces(
        new ParsedText(
            file.input(),
            file.dialect(),
            snippet,
            file.base(),
            names,
            file.format(),
            file.triples()));
  }

  private String annotations(Item item) {
    return file.text().substring(item.span().start(), item.body());
  }

  /** The library breaks the line at each "and" and "or". */
  private static String onOneLine(String expression) {
    return LITERAL_OR_BREAK
        .matcher(expression)
        .replaceAll(found -> found.group().startsWith("\"") ? "$0" : " ");
  }
}
