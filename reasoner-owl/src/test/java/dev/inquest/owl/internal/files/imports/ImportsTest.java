package dev.inquest.owl.internal.files.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Dpi;
import dev.inquest.core.input.Document;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.files.LocalFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.semanticweb.owlapi.model.OWLAxiom;

class ImportsTest {
  @TempDir Path folder;

  private Path write(String name, String iri, String body) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(
        folder.resolve(name), "Prefix(:=<urn:x:>) Ontology(<" + iri + "> " + body + ")");
  }

  @Test
  void aCatalogPrefersAnExactEntryAndThenTheLongestPrefix() {
    String text =
        """
        <!DOCTYPE catalog SYSTEM "absent.dtd"><catalog>
        <rewriteURI uriStartString="urn:" rewritePrefix="short/"/>
        <group xml:base="g/"><rewriteURI uriStartString="urn:a/" rewritePrefix="long/"/></group>
        <uri name="urn:a/b" uri="exact"/></catalog>
        """;
    List<String> trail = new ArrayList<>();
    assertThat(catalog(text, "exact", "g/long/b").lookUp("urn:a/b", trail::add))
        .contains(Path.of("exact"));
    assertThat(catalog(text, "g/long/b").lookUp("urn:a/b", trail::add))
        .contains(Path.of("g/long/b"));
    assertThat(trail).contains("c.xml", "exact (no such file)");
  }

  private static XmlCatalog catalog(String text, String... files) {
    return new XmlCatalog(
        Path.of("c.xml"),
        path -> List.of(files).contains(path.toString()),
        path -> new Input(path, "c.xml", text.getBytes(StandardCharsets.UTF_8)));
  }

  private void catalogFile(String name, String entries) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(
        folder.resolve(name),
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries + "</catalog>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<nextCatalog catalog='absent.xml'/><nextCatalog catalog='lib/c.xml'/>",
        "<nextCatalog catalog='catalog-v001.xml'/><nextCatalog catalog='lib/c.xml'/>",
        "<delegateURI uriStartString='http://a.invalid/' catalog='lib/c.xml'/>",
        "<group xml:base='lib/'><nextCatalog catalog='c.xml'/></group>",
        "<uriSuffix uriSuffix='/p.ofn' uri='lib/e [1]/p.ofn'/>",
        "<rewriteURI uriStartString='http://a.invalid/' rewritePrefix='lib/e [1]/'/>",
        "<group id='Folder Repository, directory=, recursive=true' prefer='public' xml:base=''><uri"
            + " id='Automatically generated entry' name='duplicate:http://a.invalid/p.ofn'"
            + " uri='x'/><uri id='User Entered' name='http://a.invalid/p.ofn' uri='moved.ofn'/><uri"
            + " id='User Entered' name='http://a.invalid/p.ofn' uri='lib/e%20[1]/p.ofn'/></group>"
      })
  void everyKindOfEntryLeadsToTheFile(String entries) throws IOException {
    Path main = write("main.ofn", "urn:main", "Import(<http://a.invalid/p.ofn>)");
    write("lib/e [1]/p.ofn", "urn:p", "SubClassOf(:A :B)");
    catalogFile("lib/c.xml", "<uri name='http://a.invalid/p.ofn' uri='e [1]/p.ofn'/>");
    catalogFile("catalog-v001.xml", entries);
    assertThat(LocalFiles.read(main).dpi().background()).hasSize(1);
  }

  @Test
  void aMissingImportSaysWhereItWasLookedForAndNothingIsFetched() throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String url = "http://127.0.0.1:" + server.socket().getLocalPort() + "/c.xml";
      Path main = write("main.ofn", "urn:main", "Import(<urn:p>)");
      catalogFile("loop.xml", "<delegateURI uriStartString='urn:' catalog='loop.xml'/>");
      Files.writeString(
          folder.resolve("catalog-v001.xml"),
          "<!DOCTYPE catalog SYSTEM '%s'><catalog><nextCatalog catalog='%s'/>".formatted(url, url)
              + "<nextCatalog catalog='loop.xml'/></catalog>");
      assertThatThrownBy(() -> LocalFiles.read(main))
          .hasMessageContainingAll(
              "catalog-v001.xml", url + " (not on this machine)", "loop.xml", "the files beside");
      assertThat(server.accept()).isNull();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"urn:p", "urn:p:1"})
  void aBackgroundSatisfiesAnImportOfItsIriOrVersion(String iri) throws IOException {
    LocalFiles files = new LocalFiles();
    files.backgrounds.add(write("far/away.ofn", "urn:p> <urn:p:1", "SubClassOf(:A :B)"));
    Path main = write("main.ofn", "urn:main", "Import(<" + iri + ">)");
    assertThat(files.include(main).dpi().background()).hasSize(1);
  }

  @Test
  void importsAreFoundByCatalogAndByIriAndAreTrusted() throws IOException {
    Path main =
        write(
            "main.ofn",
            "urn:main",
            "Import(<urn:a>) Import(<urn:b>) SubClassOf(:A :B) SubClassOf(:B :C)");
    write("my parts/one.ofn", "urn:other", "Import(<urn:main>) SubClassOf(:B :C)");
    write("two.ofn", "urn:b", "SubClassOf(:C :D)");
    write("b.ofn", "urn:namesake", "SubClassOf(:C :Wrong)");
    Files.writeString(
        folder.resolve("catalog-v001.xml"),
        "<catalog><group xml:base='my%20parts/'><uri name='urn:a'"
            + " uri='one.ofn'/></group></catalog>");
    Dpi<OWLAxiom> dpi = LocalFiles.read(main).dpi();
    assertThat(LocalFiles.texts(dpi)).containsExactly("A SubClassOf B");
    assertThat(dpi.background())
        .extracting(s -> s.source().file())
        .containsExactly("one.ofn", "two.ofn");
  }

  @Test
  void anImportTellsRdfTheKindOfAPropertyAndSurvivesARepair() throws IOException {
    write(
        "terms.ofn",
        "urn:terms",
        "Declaration(DataProperty(:age)) Declaration(ObjectProperty(:owns))");
    Path main =
        Files.writeString(
            folder.resolve("main.ttl"),
            """
            @prefix : <urn:x:> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
            <urn:main> a owl:Ontology ; owl:imports <urn:terms> .
            :ann :age 3 ; :owns :rex .
            """);
    Document<OWLAxiom> document = LocalFiles.read(main);
    assertThat(LocalFiles.texts(document.dpi())).containsExactly("ann age 3", "ann owns rex");
    Files.write(
        main, document.rewrite(Set.of(LocalFiles.ids(document.dpi()).get(0)), List.of(), main));
    assertThat(LocalFiles.texts(LocalFiles.read(main).dpi())).containsExactly("ann owns rex");
    assertThat(main).content().contains("urn:terms");
  }

  @Test
  void anonymousIndividualsOfTwoFilesStayApart() throws IOException {
    write("a.ofn", "urn:a", "ClassAssertion(:A _:x)");
    Dpi<OWLAxiom> dpi =
        LocalFiles.read(
                write(
                    "main.ofn",
                    "urn:main",
                    "Import(<urn:a>) ClassAssertion(:B _:x) ClassAssertion(:B _:y)"))
            .dpi();
    assertThat(
            Stream.concat(dpi.knowledge().stream(), dpi.background().stream())
                .flatMap(s -> s.formula().anonymousIndividuals()))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  @Test
  void anIgnoredImportIsAnOmission() {
    LocalFiles files = new LocalFiles();
    files.ignoreMissingImports = true;
    assertThat(files.include(LocalFiles.smallCase("absent-import.ofn")).dpi().omissions())
        .singleElement()
        .asString()
        .contains("urn:example:absent");
  }

  @Test
  void onlyLocalReferencesAreFiles() {
    assertThat(XmlCatalog.localFile(folder, "https://example.invalid/a.owl")).isEmpty();
    assertThat(XmlCatalog.localFile(folder, "file://example.invalid/a.owl")).isEmpty();
    assertThat(XmlCatalog.localFile(folder.resolve("c.xml"), "./a.owl"))
        .contains(folder.resolve("a.owl"));
  }
}
