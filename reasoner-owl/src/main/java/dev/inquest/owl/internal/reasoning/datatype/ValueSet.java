package dev.inquest.owl.internal.reasoning.datatype;

import dev.inquest.core.Cancellation;
import dev.inquest.owl.internal.reasoning.datatype.DataValue.Order;
import java.util.List;
import java.util.Set;

/** A set of data values, kept as the formula that describes it. */
public sealed interface ValueSet {

  boolean contains(DataValue value);

  static ValueSet everything() {
    return new Intersection(List.of());
  }

  static ValueSet nothing() {
    return new Union(List.of());
  }

  static ValueSet of(DataValue value) {
    return new Listed(Set.of(value));
  }

  static ValueSet allOf(List<ValueSet> parts) {
    return parts.size() == 1 ? parts.get(0) : new Intersection(parts);
  }

  static ValueSet anyOf(List<ValueSet> parts) {
    return parts.size() == 1 ? parts.get(0) : new Union(parts);
  }

  default ValueSet and(ValueSet other) {
    return new Intersection(List.of(this, other));
  }

  default ValueSet complement() {
    if (equals(everything()) || equals(nothing())) {
      return equals(nothing()) ? everything() : nothing();
    }
    return this instanceof Complement not ? not.set() : new Complement(this);
  }

  /** Returns {@code count} of its values, or all if it has fewer. */
  default List<DataValue> sample(int count, Cancellation cancellation) {
    return ValueSampler.sample(this, count, cancellation);
  }

  record Intersection(List<ValueSet> parts) implements ValueSet {
    @Override
    public boolean contains(DataValue value) {
      return parts.stream().allMatch(part -> part.contains(value));
    }
  }

  record Union(List<ValueSet> parts) implements ValueSet {
    @Override
    public boolean contains(DataValue value) {
      return parts.stream().anyMatch(part -> part.contains(value));
    }
  }

  record Complement(ValueSet set) implements ValueSet {
    @Override
    public boolean contains(DataValue value) {
      return !set.contains(value);
    }
  }

  record Listed(Set<DataValue> values) implements ValueSet {
    @Override
    public boolean contains(DataValue value) {
      return values.contains(value);
    }
  }

  record Whole(ValueSpace space) implements ValueSet {
    @Override
    public boolean contains(DataValue value) {
      return value.space() == space;
    }
  }

  /** The values of the limit's space that stand to it in one of these ways. */
  record Bounded(DataValue limit, Set<Order> orders) implements ValueSet {
    @Override
    public boolean contains(DataValue value) {
      return value.space() == limit.space() && orders.contains(value.against(limit));
    }
  }

  /** The texts, of any space, that a regular expression describes. */
  record Matching(Regex regex) implements ValueSet {
    @Override
    public boolean contains(DataValue value) {
      return value instanceof DataValue.Text text && regex.matches(text.word());
    }
  }

  /**
   * The parts of value spaces that have a datatype of their own, and are no interval or pattern.
   */
  enum Subspace implements ValueSet {
    INTEGER(ValueSpace.REAL),
    DECIMAL(ValueSpace.REAL),
    RATIONAL(ValueSpace.REAL),
    ZONED(ValueSpace.DATE_TIME),
    YEAR_MONTH(ValueSpace.DURATION),
    DAY_TIME(ValueSpace.DURATION);

    final ValueSpace space;

    Subspace(ValueSpace space) {
      this.space = space;
    }

    @Override
    public boolean contains(DataValue value) {
      if (value.space() != space) {
        return false;
      } else if (value instanceof DataValue.Real real) {
        return !real.irrational()
            && (this == RATIONAL
                || (this == INTEGER ? real.value().isInteger() : real.value().isDecimal()));
      } else if (value instanceof DataValue.Period period) {
        return this == DAY_TIME ? period.months() == 0 : period.seconds().signum() == 0;
      }
      return ((DataValue.Moment) value).offset() != null;
    }
  }
}
