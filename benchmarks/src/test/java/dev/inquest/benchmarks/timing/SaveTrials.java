package dev.inquest.benchmarks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inquest.benchmarks.corpus.Corpus;
import dev.inquest.core.input.Document;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Edits an ontology under {@code serve} or {@code check --watch}, and prints the waits. */
final class SaveTrials {
  private static final int SAVES = 5;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Document<?> original;
  private final Path file;
  private final Set<String> removed = new HashSet<>();
  private final List<Double> waits = new ArrayList<>();

  /** What a command says next about the file. */
  private interface Verdicts {
    JsonNode after(int saves) throws IOException;
  }

  private SaveTrials(Path source, Path folder) throws IOException {
    original = Corpus.loader().load(source);
    file = Files.write(folder.resolve("model.owl"), original.subject().bytes());
  }

  /** Takes the ontology, a folder to work in, the launcher, and "serve" or "check". */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Path.of(args[1]), "saves");
    SaveTrials trials = new SaveTrials(Path.of(args[0]), folder);
    boolean serve = args[3].equals("serve");
    List<String> words =
        new ArrayList<>(List.of(args[2], args[3], trials.file.toString(), "--json"));
    words.addAll(
        serve ? List.of("--no-browser", "--state", folder.toString()) : List.of("--watch"));
    Process process =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      if (serve) {
        URI page = URI.create(JSON.readTree(out.readLine()).required("address").asText());
        trials.run(
            saves -> state(page, inquiry -> isJudged(inquiry, saves)), "/leading/items/0/ids/0");
      } else {
        trials.run(saves -> JSON.readTree(out.readLine()), "/symptoms/0/explanation/0");
      }
    } finally {
      process.destroy();
    }
    System.out.println(JSON.writeValueAsString(Map.of("waits", trials.waits)));
  }

  /** Each save takes out one more axiom that the last verdict blames. */
  private void run(Verdicts verdicts, String blamed) throws IOException, InterruptedException {
    JsonNode verdict = verdicts.after(0);
    while (waits.size() < SAVES
        && removed.add(verdict.at(blamed).asText())
        && !removed.contains("")) {
      Path draft =
          Files.write(file.resolveSibling("draft"), original.rewrite(removed, List.of(), file));
      Thread.sleep(1000);
      long start = System.nanoTime();
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      verdict = verdicts.after(waits.size() + 1);
      waits.add((System.nanoTime() - start) / 1e9);
    }
  }

  private static boolean isJudged(JsonNode inquiry, int saves) {
    return inquiry.required("reloads").asInt() == saves
        && !inquiry.required("step").asText().equals("working")
        && (saves == 0 || inquiry.path("reload").has("left"));
  }

  private static JsonNode state(URI page, Predicate<JsonNode> reached) throws IOException {
    for (long version = 0; ; ) {
      URLConnection call =
          page.resolve("/api/state?after=" + version).toURL().openConnection(Proxy.NO_PROXY);
      call.setRequestProperty("Authorization", page.getFragment().replace("token=", "Bearer "));
      JsonNode state = JSON.readTree(call.getInputStream());
      if (reached.test(state.required("inquiry"))) {
        return state.required("inquiry");
      }
      version = state.required("version").asLong();
    }
  }
}
