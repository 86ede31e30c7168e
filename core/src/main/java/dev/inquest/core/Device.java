package dev.inquest.core;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Reduces the diagnosis of a device to a {@link Dpi}, in any logic. Each component's healthy
 * behaviour is a suspect, the wiring is trusted, and each observation is a scenario: the same
 * components are broken in all observations, while the values differ.
 *
 * @param <S> the formulas of the logic
 */
public final class Device<S> {
  private final Syntax<S> syntax;
  private final Dpi.Builder<S> dpi;
  private final Set<String> observations = new LinkedHashSet<>();
  private final Set<String> probes = new HashSet<>();

  /** Starts a device that is described in the named logic. */
  public Device(String logic, Syntax<S> syntax) {
    this.syntax = syntax;
    dpi = Dpi.builder(logic, syntax);
  }

  /**
   * Adds a component.
   *
   * @param behaviour what holds while it is healthy; nothing is assumed of a broken one
   * @param probability how likely it is to be broken
   * @param cost the effort to test it by itself
   */
  public Device<S> component(String id, S behaviour, double probability, double cost) {
    return component(Sentence.of(id, behaviour).withProbability(probability).withCost(cost));
  }

  /** Adds a component, by the sentence that holds while it is healthy. */
  public Device<S> component(Sentence<S> behaviour) {
    dpi.suspect(behaviour);
    return this;
  }

  /** Adds what holds in every observation, whichever components are broken. */
  public Device<S> wiring(S formula) {
    dpi.trust(sentence(formula));
    return this;
  }

  /**
   * Adds what was seen of the device in one state.
   *
   * @throws IllegalArgumentException if the name is taken
   */
  public Device<S> observation(String name, S seen) {
    return observation(name, sentence(seen));
  }

  /** Adds an observation that has a place or a wording of its own. */
  public Device<S> observation(String name, Sentence<S> seen) {
    if (!observations.add(name)) {
      throw new IllegalArgumentException("there is an observation '" + name + "' already");
    }
    dpi.test(TestCase.possible(name, List.of(seen)));
    return this;
  }

  /**
   * Adds what was measured later, in the state of an observation.
   *
   * @throws IllegalArgumentException if there is no such observation
   */
  public Device<S> measurement(String observation, S measured) {
    if (!observations.contains(observation)) {
      throw new IllegalArgumentException(
          "there is no observation '" + observation + "' among " + observations);
    }
    dpi.test(TestCase.possible(observation, List.of(sentence(measured))));
    return this;
  }

  /**
   * Adds a measurement that an inquiry may ask for, in any observation.
   *
   * @param high what holds if it reads 1
   * @param low what holds if it reads 0: the negation of {@code high}
   * @throws IllegalArgumentException if the name is taken
   */
  public Device<S> probe(String name, S high, S low, double cost) {
    if (!probes.add(name)) {
      throw new IllegalArgumentException("there is a probe '" + name + "' already");
    }
    dpi.probe(new Probe<>(name, sentence(high).withCost(cost), sentence(low).withCost(cost)));
    return this;
  }

  public Dpi<S> toDpi() {
    return dpi.build();
  }

  private Sentence<S> sentence(S formula) {
    return Sentence.of(syntax.id(formula), formula);
  }
}
