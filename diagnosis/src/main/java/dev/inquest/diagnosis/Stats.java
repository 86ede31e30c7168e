package dev.inquest.diagnosis;

/** The work so far: for diagnoses, conflicts and symptoms, and for choosing questions. */
public record Stats(long diagnosisCalls, long queryCalls, long diagnosisMillis, long queryMillis) {}
