package dev.inquest.workflow.internal.result;

import java.util.List;

/** A minimal diagnosis, with its share of the probability of those listed with it. */
public record DiagnosisView(List<SentenceView> sentences, double probability) {}
