package dev.inquest.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedRuleTest {
  @TempDir Path folder;

  @Test
  void aRuleWithANameHasItsLineAndIsCutOut() throws IOException {
    String rest =
        """
        @prefix : <http://e#> . @prefix s: <http://www.w3.org/2003/11/swrl#> .
        @prefix owl: <http://www.w3.org/2002/07/owl#> . # kept
        :A a owl:Class . :B a owl:Class ; owl:disjointWith :A . :i a :A . :x a s:Variable .
        """;
    String rule =
        """
        :%s s:body ([a s:ClassAtom ; s:classPredicate :%s ; s:argument1 :x]) ;
          s:head ([a s:ClassAtom ; s:classPredicate :%s ; s:argument1 :x]) ; a s:Imp ;
          <http://www.w3.org/2000/01/rdf-schema#label> "a rule" .
        """;
    rest += rule.formatted("back", "B", "A");
    String model =
        Files.writeString(folder.resolve("m.ttl"), rest + rule.formatted("forth", "A", "B"))
            .toString();
    Matcher shown = Pattern.compile("\\[(\\w+), m.ttl:8]").matcher(Run.of("check", model).out());
    assertThat(shown.find()).isTrue();
    Path output = folder.resolve("new.ttl");
    Run.of("repair", model, "--remove", shown.group(1), "--output", output.toString());
    assertThat(output).hasContent(rest);
  }
}
