package dev.inquest.owl.internal.files.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inquest.core.Dpi;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.LocalFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.model.OWLAxiom;

class LanguageTest {
  private static final String TEXT =
      """
      Prefix(:=<urn:x:>) Ontology(SubClassOf(:X_1 :X_2)
      AnnotationAssertion(rdfs:label :X_1 "bus"@en) AnnotationAssertion(rdfs:label :X_1 "autocarro"@pt)
      AnnotationAssertion(rdfs:label :X_1 "onibus"@pt-BR)
      AnnotationAssertion(rdfs:label :X_2 "vehicle") AnnotationAssertion(rdfs:label :X_2 "Fahrzeug"@de))
      """;

  @ParameterizedTest
  @CsvSource({
    "en,bus,vehicle",
    "pt-BR,onibus,vehicle",
    "pt-PT,autocarro,vehicle",
    "DE,bus,Fahrzeug"
  })
  void theNearestLabelIsShownAndAnyCanBeTyped(String tag, String sub, String sup) {
    LocalFiles files = new LocalFiles();
    files.options.put(OwlOptions.LANGUAGE, tag);
    Dpi<OWLAxiom> dpi =
        files.read(new Input(Path.of("a.ofn"), "a", TEXT.getBytes(StandardCharsets.UTF_8))).dpi();
    assertThat(dpi.syntax().print(dpi.syntax().parse("bus SubClassOf Fahrzeug")))
        .isEqualTo("'" + sub + "' SubClassOf '" + sup + "'");
  }
}
