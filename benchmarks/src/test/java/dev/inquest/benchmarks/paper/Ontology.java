package dev.inquest.benchmarks.paper;

import dev.inquest.benchmarks.corpus.Corpus;
import dev.inquest.core.Dpi;

/** The paper's ontologies that the corpus has, by the paper's letters. */
enum Ontology {
  U("Univ2.owl"),
  M("miniTambis.owl"),
  CC("owlctxmatch-CMT-CONFTOOL.owl"),
  CE("owlctxmatch-CONFTOOL-EKAW.owl"),
  T("Transportation-SDA.owl"),
  E("Economy-SDA.owl"),
  O("opengalen-no-propchainsmod.owl.gz");

  private final String file;

  Ontology(String file) {
    this.file = file;
  }

  Dpi<?> load() {
    return Corpus.loader().load(Corpus.owl("paper/" + file)).dpi();
  }
}
