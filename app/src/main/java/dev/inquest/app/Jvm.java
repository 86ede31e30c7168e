package dev.inquest.app;

import dev.inquest.core.Source;
import java.util.Map;

/** Prepares a JVM that runs nothing but Inquest. A library must do none of this. */
final class Jvm {
  /** Java 17's limits. Those of Java 24 and later refuse ontologies of everyday size. */
  private static final Map<String, String> XML_LIMITS =
      Map.of(
          "jdk.xml.elementAttributeLimit", "10000",
          "jdk.xml.entityExpansionLimit", "64000",
          "jdk.xml.entityReplacementLimit", "3000000",
          "jdk.xml.maxElementDepth", "0",
          "jdk.xml.maxGeneralEntitySizeLimit", "0",
          "jdk.xml.maxParameterEntitySizeLimit", "1000000",
          "jdk.xml.totalEntitySizeLimit", "50000000");

  private Jvm() {}

  static void prepare() {
    // Some solver libraries print, and standard output is for results alone.
    System.setOut(System.err);
    // No option has these types, and picocli would load them all at each start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // A configuration that sets no handler: the OWL API's caches would log a trace as memory ends.
    if (System.getProperty("java.util.logging.config.file") == null) {
      System.getProperties().putIfAbsent("java.util.logging.config.class", "java.lang.Object");
    }
    XML_LIMITS.forEach(System.getProperties()::putIfAbsent);

    Thread warming = new Thread(Jvm::warm, "inquest-warm");
    warming.setDaemon(true);
    warming.start();
  }

  /** Does on another core, while the command line is read, what is slow only the first time. */
  @SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"})
  private static void warm() {
    // A search in vain opens every jar, as the search for plug-ins will.
    ClassLoader.getSystemResource("absent");
    // The methods of records are linked at run time.
    Source.of("a").equals(Source.of("b"));
    Source.of("a").hashCode();
  }
}
