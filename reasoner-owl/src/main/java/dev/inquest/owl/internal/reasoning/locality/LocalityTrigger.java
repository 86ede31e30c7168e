package dev.inquest.owl.internal.reasoning.locality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** A monotone condition on a signature, whose symbols are numbered. */
sealed interface LocalityTrigger {
  LocalityTrigger ALWAYS = new AtLeast(0, List.of());
  LocalityTrigger NEVER = new AtLeast(1, List.of());

  boolean holds(BitSet signature);

  void forEachSymbol(IntConsumer action);

  static LocalityTrigger all(LocalityTrigger... parts) {
    return all(List.of(parts));
  }

  static LocalityTrigger all(List<LocalityTrigger> parts) {
    return atLeast(parts.size(), parts);
  }

  static LocalityTrigger any(LocalityTrigger... parts) {
    return any(List.of(parts));
  }

  static LocalityTrigger any(List<LocalityTrigger> parts) {
    return atLeast(1, parts);
  }

  /** Folds the constants away, so that an axiom is woken only by symbols that matter. */
  static LocalityTrigger atLeast(int count, List<LocalityTrigger> parts) {
    int needed = count;
    List<LocalityTrigger> open = new ArrayList<>(parts.size());
    for (LocalityTrigger part : parts) {
      if (part.equals(ALWAYS)) {
        needed--;
      } else if (!part.equals(NEVER)) {
        open.add(part);
      }
    }
    if (needed <= 0) {
      return ALWAYS;
    }
    if (needed > open.size()) {
      return NEVER;
    }
    return open.size() == 1 ? open.get(0) : new AtLeast(needed, open);
  }

  /** The signature has this symbol. */
  record Has(int symbol) implements LocalityTrigger {
    @Override
    public boolean holds(BitSet signature) {
      return signature.get(symbol);
    }

    @Override
    public void forEachSymbol(IntConsumer action) {
      action.accept(symbol);
    }
  }

  /** So many of the parts hold. */
  record AtLeast(int count, List<LocalityTrigger> parts) implements LocalityTrigger {
    @Override
    public boolean holds(BitSet signature) {
      int needed = count;
      for (int i = 0; needed > 0 && needed <= parts.size() - i; i++) {
        if (parts.get(i).holds(signature)) {
          needed--;
        }
      }
      return needed <= 0;
    }

    @Override
    public void forEachSymbol(IntConsumer action) {
      parts.forEach(part -> part.forEachSymbol(action));
    }
  }
}
