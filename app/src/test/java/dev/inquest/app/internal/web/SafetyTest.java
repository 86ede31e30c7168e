package dev.inquest.app.internal.web;

import static dev.inquest.app.internal.web.Client.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inquest.app.internal.cli.Run;
import dev.inquest.app.internal.upload.Upload;
import dev.inquest.app.internal.upload.UploadStore;
import dev.inquest.core.Plugins;
import dev.inquest.diagnosis.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server refuses. Through all of it, the inquiry under way stays. */
class SafetyTest {
  private static final String SECRET = "Hushhush";

  @TempDir static Path folder;
  private static Served served;
  private static Client client;

  @BeforeAll
  static void start() {
    served = Served.start(folder.resolve("state"), "cases/paper.dpi");
    client = new Client(served);
    client.step();
    client.edit("answer", "answer", "skip");
  }

  @AfterEach
  void theInquiryIsKept() {
    assertThat(client.step().get("title").asText()).isEqualTo("paper.dpi");
    assertThat(client.step().get("answers")).hasSize(1);
    assertThat(served.err()).doesNotContain("\tat ");
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static String raw(String requestLine, String... headers) throws IOException {
    try (Socket socket = new Socket(client.base.getHost(), client.base.getPort())) {
      String request =
          requestLine + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headers);
      socket.getOutputStream().write((request + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8)
          .substring(9);
    }
  }

  @Test
  void everyDocumentedRouteNeedsTheTokenAndItsOwnSite() throws IOException {
    String host = "Host: " + client.base.getAuthority();
    String token = "Authorization: Bearer " + client.token;
    List<String> routes =
        Pattern.compile("\\| `((GET|POST) /api/[^`]*)`")
            .matcher(Files.readString(Served.ROOT.resolve("docs/web-api.md")))
            .results()
            .map(route -> route.group(1))
            .toList();
    assertThat(routes).hasSizeGreaterThanOrEqualTo(19);
    for (String route : routes) {
      assertThat(raw(route, host)).as(route).isEqualTo("401");
      assertThat(raw(route, host, token + "0")).as(route).isEqualTo("401");
      assertThat(raw(route, "Host: other.test", token)).as(route).isEqualTo("403");
      assertThat(raw(route, host, token, "Origin: null")).as(route).isEqualTo("403");
      assertThat(raw(route, host, token, "Origin: http://other.test")).as(route).isEqualTo("403");
      assertThat(raw(route, host, token)).as(route).isIn("200", "400", "409");
    }
    assertThat(raw("GET /", "Host: other.test")).isEqualTo("403");
    assertThat(raw("GET /api/nothing", host, token)).isEqualTo("404");
    assertThat(raw("GET /../Server.class", host)).isIn("400", "404");
    assertThat(raw("POST /api/inquiry", host, token, "Content-Length: 99999999")).isEqualTo("413");
  }

  @Test
  void theLinkForTheBrowserWorksOnce() {
    try (Server server =
        new Server(
            Settings.defaults(),
            Duration.ofDays(1),
            bug -> {},
            Plugins.installed(),
            new UploadStore(folder))) {
      URI address = server.listen(0);
      HttpRequest.Builder link = HttpRequest.newBuilder(server.invitation());
      assertThat(client.send(link).response().headers().firstValue("Location"))
          .contains("/#" + address.getFragment());
      assertThat(client.send(link).status()).isEqualTo(401);
    }
  }

  @Test
  void thePageComesUnderAStrictPolicy() {
    assertThat(client.base.getHost()).isEqualTo("127.0.0.1");
    Client.Reply page = client.send(HttpRequest.newBuilder(client.base));
    assertThat(page.text()).contains("<title>").doesNotContain(client.token);
    assertThat(page.response().headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void aBadUploadGetsTheTerminalsError() throws IOException {
    String text = "logic: propositional\n[knowledge]\na -> (b\n";
    Path path = Files.writeString(folder.resolve("bad.dpi"), text);
    JsonNode terminal = Run.of("check", path.toString(), "--json").json();
    JsonNode page = client.upload(file("bad.dpi", "model", text)).json();
    assertThat(page.get("message").asText()).startsWith("bad.dpi:3: ");
    assertThat(terminal.get("message").asText()).endsWith(page.get("message").asText());
    assertThat(page.get("remedy")).isEqualTo(terminal.get("remedy"));
  }

  @Test
  void noPathOfAClientIsUsed() throws IOException {
    Path other = Files.writeString(folder.resolve("other.cnf"), "p cnf 1 1\n1 0\n");
    for (Object path : List.of(other, Path.of("").toAbsolutePath().relativize(other))) {
      String including = "logic: propositional\n[knowledge]\n@include " + path;
      assertThat(client.upload(file("m.dpi", "model", including)).text())
          .contains("not among the uploaded files");
      assertThat(client.upload(file(path.toString(), "model", "p cnf 1 1\n1 0\n")).text())
          .contains("no plain file name");
      assertThat(client.post("inquiry", Map.of("stored", path.toString())).status()).isEqualTo(400);
      assertThat(client.post("forget", Map.of("stored", path.toString())).status()).isEqualTo(400);
      Map<String, ?> byOption =
          Map.of(
              "files", List.of(file("c.bench", "model", "INPUT(a)\nOUTPUT(b)\nb = NOT(a)\n")),
              "options", List.of(Map.of("name", "observations", "value", path.toString())));
      assertThat(client.post("inquiry", byOption).text()).contains("unknown option");
    }
  }

  @Test
  void anImportOrEntityReachesNeitherFileNorHost() throws IOException {
    Path ontology =
        Files.writeString(
            folder.resolve("secret.ofn"), "Ontology(SubClassOf(<urn:" + SECRET + "> owl:Nothing))");
    Path text = Files.writeString(folder.resolve("secret.txt"), SECRET);
    try (ServerSocket mock = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        Served own = Served.start(folder.resolve("own"))) {
      Client uploader = new Client(own);
      String remote = "http://127.0.0.1:" + mock.getLocalPort() + "/x.owl";
      for (String target : List.of(ontology.toUri().toString(), text.toUri().toString(), remote)) {
        for (List<Map<String, String>> files : reaching(target)) {
          Client.Reply reply = uploader.upload(files.toArray(Map<?, ?>[]::new));
          assertThat(reply.status()).as(reply.text()).isIn(200, 400);
          assertThat(reply.text() + uploader.settled()).doesNotContain(SECRET);
        }
      }
      mock.setSoTimeout(1);
      assertThatThrownBy(mock::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  private static List<List<Map<String, String>>> reaching(String target) {
    String owl = "http://www.w3.org/2002/07/owl#";
    String rdf = "xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:owl='" + owl + "'";
    String rdfs = "xmlns:rdfs='http://www.w3.org/2000/01/rdf-schema#'";
    Map<String, String> importing = file("m.ofn", "model", "Ontology(Import(<urn:other>))");
    Map<String, String> plain = file("m.ofn", "model", "Ontology(SubClassOf(<urn:a> <urn:b>))");
    List<List<Map<String, String>>> uploads = new ArrayList<>();
    Stream.of(
            file("m.ofn", "model", "Ontology(Import(<" + target + ">))"),
            file("m.omn", "model", "Ontology: <urn:m>\nImport: <" + target + ">\n"),
            file("m.obo", "model", "format-version: 1.2\nimport: " + target + "\n"),
            file(
                "m.ttl",
                "model",
                "<urn:m> a <%1$sOntology> ; <%1$simports> <%2$s> .".formatted(owl, target)))
        .forEach(model -> uploads.add(List.of(model)));
    String catalog = "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>";
    uploads.add(
        List.of(
            importing,
            file(
                "catalog-v001.xml",
                "companion",
                catalog + "<uri name='urn:other' uri='" + target + "'/></catalog>")));
    for (String subset :
        List.of("[<!ENTITY e SYSTEM '%s'>]", "SYSTEM '%s'", "[<!ENTITY %% p SYSTEM '%s'> %%p;]")) {
      String head = "<?xml version='1.0'?>\n<!DOCTYPE d " + subset.formatted(target) + ">\n";
      String rdfXml =
          "<rdf:RDF %s %s><owl:Class rdf:about='urn:a'><rdfs:label>&e;</rdfs:label><rdfs:subClassOf"
              + " rdf:resource='%sNothing'/></owl:Class></rdf:RDF>";
      String owlXml =
          "<Ontology xmlns='%1$s'><SubClassOf><Class IRI='urn:a'/><Class"
              + " IRI='%1$sNothing'/></SubClassOf><AnnotationAssertion><AnnotationProperty"
              + " abbreviatedIRI='rdfs:label'/><IRI>urn:a</IRI><Literal>&e;</Literal></AnnotationAssertion></Ontology>";
      String xcsp =
          "<instance format='XCSP3' type='CSP'><variables><var"
              + " id='x'>&e;</var></variables></instance>";
      String alignment =
          "<rdf:RDF %s"
              + " xmlns='http://knowledgeweb.semanticweb.org/heterogeneity/alignment'><Alignment><map><Cell><entity1"
              + " rdf:resource='urn:a'/><entity2"
              + " rdf:resource='urn:b'/><relation>&e;</relation></Cell></map></Alignment></rdf:RDF>";
      uploads.add(List.of(file("m.owl", "model", head + rdfXml.formatted(rdf, rdfs, owl))));
      uploads.add(List.of(file("m.owx", "model", head + owlXml.formatted(owl))));
      uploads.add(List.of(file("m.xml", "model", head + xcsp)));
      uploads.add(List.of(plain, file("a.rdf", "alignment", head + alignment.formatted(rdf))));
      uploads.add(
          List.of(
              importing, file("catalog-v001.xml", "companion", head + catalog + "&e;</catalog>")));
    }
    return uploads;
  }

  @Test
  void aFileInTheWrongRoleIsRefused() throws IOException {
    Map<String, String> sound = file("m.cnf", "model", "p cnf 1 1\n1 0\n");
    assertThat(client.upload(sound, file("x.cnf", "companion", "p cnf 1 1\n-1 0\n")).text())
        .contains("x.cnf: no other file imports or includes");
    byte[] alignment =
        Files.readAllBytes(Served.ROOT.resolve("examples/ontologies/library-shop.rdf"));
    assertThat(client.upload(file("a.rdf", "model", alignment)).text())
        .contains("'alignment' is a role");
  }

  @Test
  void companionsAreFound() {
    try (Served own = Served.start(folder.resolve("companions"))) {
      Client uploader = new Client(own);
      uploader.upload(
          file("m.ofn", "model", "Ontology(Import(<urn:o>) SubClassOf(<urn:a> <urn:b>))"),
          file("x.ofn", "companion", "Ontology(<urn:o> DisjointClasses(<urn:a> <urn:b>))"));
      assertThat(uploader.settled().at("/repair/name").asText()).isEqualTo("m.repaired.ofn");
      uploader.upload(
          file("m.dpi", "model", "logic: propositional\n[knowledge]\n@include x.cnf"),
          file("x.cnf", "companion", "p cnf 1 2\n1 0\n-1 0\n"));
      assertThat(uploader.step().at("/leading/items")).hasSize(2);
    }
  }

  @Test
  void theUnpackedSizeIsLimitedForAllFilesTogether() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(new byte[Upload.MOST_UNPACKED_BYTES / 2 + 1]);
    }
    byte[] half = packed.toByteArray();
    assertThat(client.upload(file("a.gz", "model", half), file("b.gz", "background", half)).text())
        .contains("b.gz: the upload unpacks to more than 256 MiB");
  }
}
