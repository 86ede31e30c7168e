package dev.inquest.owl.internal.files.imports;

import dev.inquest.core.InputException;
import dev.inquest.core.input.Input;
import dev.inquest.owl.internal.axiom.ParserMessage;
import dev.inquest.text.XmlParser;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;
import org.xmlresolver.CatalogManager;
import org.xmlresolver.ResolverConstants;
import org.xmlresolver.ResolverFeature;
import org.xmlresolver.XMLResolverConfiguration;
import org.xmlresolver.catalog.entry.Entry;
import org.xmlresolver.catalog.entry.EntryCatalog;
import org.xmlresolver.catalog.entry.EntryUri;
import org.xmlresolver.logging.DefaultLogger;
import org.xmlresolver.utils.URIUtils;

/**
 * An OASIS XML catalog, with those that it leads to. XML Resolver does the look-up, and is handed
 * each file. The JDK's resolver would open them by itself, over the network too.
 */
final class XmlCatalog extends CatalogManager {
  static final String FILE_NAME = "catalog-v001.xml";

  private final Path path;
  private final Predicate<Path> exists;
  private final Function<Path, Input> opener;
  private final Map<URI, EntryCatalog> loaded = new HashMap<>();

  /** The catalogs that the current look-up has met. The library would go round a cycle forever. */
  private final Set<URI> met = new HashSet<>();

  /** The targets that it found missing. Editors leave such entries above the right one. */
  private final Set<URI> stale = new HashSet<>();

  private Consumer<String> trail = place -> {};

  XmlCatalog(Path path, Predicate<Path> exists, Function<Path, Input> opener) {
    super(configuration());
    this.path = path;
    this.exists = exists;
    this.opener = opener;
    loaded.put(uri(path), read(uri(path), opener.apply(path)));
  }

  private static XMLResolverConfiguration configuration() {
    XMLResolverConfiguration configuration = new XMLResolverConfiguration(List.of(), List.of());
    configuration.setFeature(ResolverFeature.RESOLVER_LOGGER, new DefaultLogger("none"));
    configuration.setFeature(ResolverFeature.ARCHIVED_CATALOGS, false);
    configuration.setFeature(ResolverFeature.MERGE_HTTPS, false);
    return configuration;
  }

  /** Returns the file for an IRI, and tells {@code trail} of each place that was tried. */
  Optional<Path> lookUp(String iri, Consumer<String> trail) {
    this.trail = trail;
    stale.clear();
    while (true) {
      met.clear();
      URI target = lookupURI(escaped(iri));
      if (target == null) {
        return Optional.empty();
      }
      Optional<Path> file = existing(target);
      if (file.isPresent() || !stale.add(target)) {
        return file;
      }
    }
  }

  private Optional<Path> existing(URI target) {
    Optional<Path> file =
        localFile(path, target.toASCIIString())
            .map(
                found ->
                    path.isAbsolute() ? found : Path.of("").toAbsolutePath().relativize(found));
    if (file.isEmpty()) {
      trail.accept(target + " (not on this machine)");
    } else if (!exists.test(file.get())) {
      trail.accept(file.get() + " (no such file)");
    }
    return file.filter(exists);
  }

  @Override
  public List<URI> catalogs() {
    return List.of(uri(path));
  }

  @Override
  public EntryCatalog loadCatalog(URI uri) {
    Optional<Path> file =
        !met.add(uri)
            ? Optional.empty()
            : uri.equals(uri(path)) ? Optional.of(path) : existing(uri);
    if (file.isEmpty()) {
      return new EntryCatalog(resolverConfiguration, uri, null, false);
    }
    trail.accept(file.get().toString());
    EntryCatalog whole = loaded.computeIfAbsent(uri, unused -> read(uri, opener.apply(file.get())));
    return new EntryCatalog(resolverConfiguration, uri, null, false) {
      @Override
      public synchronized List<Entry> entries(Entry.Type type) {
        return whole.entries(type).stream()
            .filter(entry -> !(entry instanceof EntryUri exact && stale.contains(exact.uri)))
            .toList();
      }
    };
  }

  private EntryCatalog read(URI uri, Input input) {
    resolverConfiguration.setFeature(ResolverFeature.XMLREADER_SUPPLIER, () -> new Parser(input));
    return loadCatalog(uri, new InputSource());
  }

  private static URI uri(Path path) {
    return path.toAbsolutePath().normalize().toUri();
  }

  /** Escapes what {@link URI} refuses, but a file's name may have. */
  private static String escaped(String reference) {
    return URIUtils.normalizeURI(reference.replaceAll("%(?!\\p{XDigit}{2})", "%25"))
        .replace("[", "%5B")
        .replace("]", "%5D");
  }

  /** Reads no other file, supplies a missing namespace, and makes URIs of file names. */
  private static final class Parser extends XMLFilterImpl {
    private final Input input;
    private boolean rootSeen;

    Parser(Input input) {
      this.input = input;
    }

    @Override
    public void parse(InputSource unused) {
      try {
        XmlParser.parse(input.text(), FILE_NAME, true, this);
      } catch (SAXException | IllegalArgumentException e) {
        ParserMessage message = ParserMessage.of(e);
        throw new InputException(
            input.line(message.line()),
            "this is no XML catalog: " + message.cause(),
            "Correct it, or delete it.");
      }
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes given)
        throws SAXException {
      if (!rootSeen && !name.equals("catalog")) {
        throw new SAXException("its first element is <" + qualified + ">, not <catalog>");
      }
      rootSeen = true;
      AttributesImpl attributes = new AttributesImpl(given);
      for (int i = 0; i < attributes.getLength(); i++) {
        attributes.setValue(i, escaped(attributes.getValue(i).strip().replace('\\', '/')));
      }
      int base = attributes.getIndex("xml:base");
      if (base >= 0 && attributes.getValue(base).isEmpty()) {
        attributes.removeAttribute(base);
      }
      super.startElement(
          namespace.isEmpty() ? ResolverConstants.CATALOG_NS : namespace,
          name,
          qualified,
          attributes);
    }
  }

  /** Returns the file that a reference means, unless it lies on another machine. */
  static Optional<Path> localFile(Path from, String reference) {
    try {
      URI uri = new URI(reference.replace(" ", "%20"));
      String path = uri.isOpaque() ? uri.getSchemeSpecificPart() : uri.getPath();
      boolean local =
          (uri.getScheme() == null || uri.getScheme().equals("file"))
              && uri.getAuthority() == null
              && !path.startsWith("//");
      return local
          ? Optional.of(
              (uri.isAbsolute() && !uri.isOpaque() ? Path.of(uri) : from.resolveSibling(path))
                  .normalize())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
