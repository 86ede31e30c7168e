package dev.inquest.benchmarks.corpus;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inquest.core.input.Opener;
import dev.inquest.diagnosis.input.Loader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

/** The ontologies of the corpus. */
public final class Corpus {
  private Corpus() {}

  /** Skips the test where the corpus is absent. */
  public static Path owl(String name) {
    Path folder = Path.of(System.getProperty("inquest.corpus"), "owl");
    assumeTrue(Files.isDirectory(folder), "the corpus is absent");
    return folder.resolve(name);
  }

  /** A loader that unpacks files, as the command line does. */
  public static Loader loader() {
    Opener files = Opener.files();
    return new Loader()
        .withOpener(
            new Opener() {
              @Override
              public byte[] read(Path path) throws IOException {
                String name = path.toString();
                if (!name.matches(".*\\.(gz|xz|lzma)")) {
                  return files.read(path);
                }
                try (InputStream raw = Files.newInputStream(path);
                    InputStream in =
                        name.endsWith(".gz")
                            ? new GZIPInputStream(raw)
                            : name.endsWith(".xz")
                                ? new XZInputStream(raw)
                                : new LZMAInputStream(raw)) {
                  return in.readAllBytes();
                }
              }

              @Override
              public List<Path> list(Path folder) throws IOException {
                return files.list(folder);
              }
            });
  }
}
