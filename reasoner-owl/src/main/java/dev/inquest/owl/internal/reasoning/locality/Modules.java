package dev.inquest.owl.internal.reasoning.locality;

import dev.inquest.core.Cancellation;
import dev.inquest.core.IndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.semanticweb.owlapi.model.SWRLRule;

/**
 * Extracts locality modules. A module for a signature holds every minimal set of axioms from which
 * something over that signature follows. Extraction costs time in the size of the module and of its
 * border, and a word for every 64 axioms.
 */
public final class Modules {
  private final AxiomIndex index;
  private final Cancellation cancellation;
  private final Side bottom;
  private final Side top;

  /**
   * A bottom module.
   *
   * @param border the axioms left out that would enlarge it. All others can be added for free.
   */
  public record Reach(IndexSet module, IndexSet border, BitSet signature) {}

  public Modules(AxiomIndex index, Cancellation cancellation) {
    this.index = index;
    this.cancellation = cancellation;
    bottom = new Side(Locality.Mode.BOTTOM);
    top = new Side(Locality.Mode.TOP);
  }

  /** Returns the bottom module of the axioms, with its border among the {@code universe}. */
  public Reach reach(IndexSet axioms, IndexSet universe, int... seed) {
    return bottom.extract(axioms, universe, seed);
  }

  /** Returns the STAR module: the fixed point of bottom and top extraction. */
  public IndexSet star(IndexSet axioms, int... seed) {
    IndexSet module = reach(axioms, axioms, seed).module();
    for (Side side = top; ; side = side.equals(top) ? bottom : top) {
      IndexSet smaller = side.extract(module, module, seed).module();
      if (smaller.equals(module)) {
        return module;
      }
      module = smaller;
    }
  }

  /** Tells whether the axiom says something about elements of this signature alone. */
  public boolean constrains(int axiom, BitSet signature) {
    bottom.update();
    return bottom.triggers.get(axiom).holds(signature);
  }

  /** Tells whether the axiom rules something out, as a disjointness does. Each conflict has one. */
  public boolean forbids(int axiom) {
    top.update();
    return top.triggers.get(axiom).holds(new BitSet());
  }

  /** Returns those of the symbols whose bottom module in the axioms has one of {@code changed}. */
  public IndexSet affected(IndexSet symbols, IndexSet axioms, IndexSet changed) {
    bottom.update();
    IndexSet wanted = changed.intersection(axioms);
    if (wanted.isEmpty() || symbols.isEmpty()) {
      return IndexSet.EMPTY;
    }
    // A new rule puts every axiom that names an individual into every module.
    Reach base = reach(axioms.minus(wanted), axioms);
    return base.border().isEmpty() && !bottom.rules.intersects(wanted.toBitSet())
        ? new Impact(axioms, wanted, base.signature()).among(symbols)
        : symbols;
  }

  /**
   * Grows one signature by symbol after symbol, for as long as no changed axiom wakes, and takes
   * back a symbol that wakes one. The module of several symbols can exceed those of each, so a
   * symbol taken back is tried once more, alone. Nothing here costs time in the number of axioms.
   */
  private final class Impact {
    private final IndexSet axioms;
    private final IndexSet changed;
    private final BitSet base;
    private final BitSet affected = new BitSet();
    private int[] trail = new int[16];

    Impact(IndexSet axioms, IndexSet changed, BitSet base) {
      this.axioms = axioms;
      this.changed = changed;
      this.base = base;
      // A bit that stays set at the top keeps BitSet.clear from scanning for the highest one.
      base.set(index.symbols());
    }

    IndexSet among(IndexSet symbols) {
      BitSet joint = (BitSet) base.clone();
      for (int symbol : symbols.toArray()) {
        if (wakes(symbol, joint, true) && wakes(symbol, base, false)) {
          affected.set(symbol);
        }
      }
      return IndexSet.of(affected);
    }

    private boolean wakes(int seed, BitSet signature, boolean keep) {
      if (signature.get(seed)) {
        return false;
      }
      cancellation.check();
      int size = push(seed, 0, signature);
      boolean woken = false;
      for (int next = 0; next < size && !woken; next++) {
        int[] watching = bottom.watchers.of(trail[next]);
        for (int i = bottom.watchers.count(trail[next]) - 1; i >= 0 && !woken; i--) {
          int axiom = watching[i];
          if (axioms.contains(axiom) && bottom.triggers.get(axiom).holds(signature)) {
            woken = changed.contains(axiom);
            for (int symbol : index.signature(axiom)) {
              // Whatever affects a symbol that it reaches affects it too.
              woken |= affected.get(symbol);
              size = signature.get(symbol) ? size : push(symbol, size, signature);
            }
          }
        }
      }
      for (int i = 0; i < size && (woken || !keep); i++) {
        signature.clear(trail[i]);
      }
      return woken;
    }

    private int push(int symbol, int size, BitSet signature) {
      if (size == trail.length) {
        trail = Arrays.copyOf(trail, 2 * size);
      }
      trail[size] = symbol;
      signature.set(symbol);
      return size + 1;
    }
  }

  /** The compiled axioms for one mode. */
  private final class Side {
    private final Locality locality;
    private final List<LocalityTrigger> triggers = new ArrayList<>();
    private final Occurrences watchers = new Occurrences();
    private final BitSet global = new BitSet();
    private final BitSet rules = new BitSet();
    private final BitSet naming = new BitSet();
    private int[] pending = new int[16];
    private int pendingCount;

    Side(Locality.Mode mode) {
      locality = new Locality(mode, index::symbol);
    }

    void update() {
      for (int next = triggers.size(); next < index.size(); next++) {
        cancellation.check();
        int axiom = next;
        LocalityTrigger trigger =
            index.mayBeIllTyped(axiom)
                ? LocalityTrigger.ALWAYS
                : locality.trigger(index.axiom(axiom));
        triggers.add(trigger);
        trigger.forEachSymbol(symbol -> watchers.add(symbol, axiom));
        global.set(axiom, trigger.equals(LocalityTrigger.ALWAYS));
        rules.set(axiom, index.axiom(axiom) instanceof SWRLRule);
        for (int symbol : index.signature(axiom)) {
          if (index.entity(symbol).isOWLNamedIndividual()) {
            naming.set(axiom);
          }
        }
      }
    }

    Reach extract(IndexSet axioms, IndexSet universe, int[] seed) {
      cancellation.check();
      update();
      BitSet signature = new BitSet();
      BitSet open = universe.toBitSet();
      BitSet woken = (BitSet) global.clone();
      if (!rules.isEmpty() && rules.intersects(axioms.toBitSet())) {
        // Rules apply to all named individuals, so any axiom that names one matters.
        woken.or(naming);
      }
      woken.and(open);
      open.andNot(woken);
      pendingCount = 0;
      addAll(seed, signature);
      for (int axiom = woken.nextSetBit(0); axiom >= 0; axiom = woken.nextSetBit(axiom + 1)) {
        if (axioms.contains(axiom)) {
          addAll(index.signature(axiom), signature);
        }
      }
      while (pendingCount > 0) {
        int symbol = pending[--pendingCount];
        int[] watching = watchers.of(symbol);
        for (int i = watchers.count(symbol) - 1; i >= 0; i--) {
          int axiom = watching[i];
          if (open.get(axiom) && !woken.get(axiom) && triggers.get(axiom).holds(signature)) {
            woken.set(axiom);
            if (axioms.contains(axiom)) {
              addAll(index.signature(axiom), signature);
            }
          }
        }
      }
      IndexSet reached = IndexSet.of(woken);
      return new Reach(reached.intersection(axioms), reached.minus(axioms), signature);
    }

    private void addAll(int[] symbols, BitSet signature) {
      for (int symbol : symbols) {
        if (!signature.get(symbol)) {
          signature.set(symbol);
          if (pendingCount == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingCount);
          }
          pending[pendingCount++] = symbol;
        }
      }
    }
  }
}
