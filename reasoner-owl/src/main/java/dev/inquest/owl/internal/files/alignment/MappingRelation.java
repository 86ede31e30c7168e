package dev.inquest.owl.internal.files.alignment;

/** What a mapping claims of its two entities. */
enum MappingRelation {
  EQUIVALENT,
  NARROWER,
  BROADER,
  DISJOINT,
  INSTANCE_OF,
  HAS_INSTANCE,
  /** Such as "is close to": it has no logical consequence. */
  LOOSE,
  /** One that may have a logical meaning, which is not known here. */
  UNKNOWN
}
