package dev.inquest.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inquest.core.Diagnosis;
import dev.inquest.core.IndexSet;
import dev.inquest.core.Plugins;
import dev.inquest.core.QPartition;
import dev.inquest.core.measure.QuerySelectionMeasure;
import dev.inquest.diagnosis.spi.DiagnosisEngine;
import dev.inquest.diagnosis.spi.DiagnosisEngine.Search;
import dev.inquest.diagnosis.spi.SearchSpace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bugs planted in a logic, a measure and an engine. */
class PlantedBugsTest {
  static void assertBroken(ThrowingCallable test, String promise) {
    assertThatThrownBy(test)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("broke a promise: " + promise);
  }

  private static LogicContract<Integer> contract(Worlds logic) {
    return new LogicContract<>(logic) {
      @Override
      protected String sentence(Random random) {
        return Worlds.sentence(random);
      }
    };
  }

  @Test
  void aPrinterThatDropsZeros() {
    Worlds logic =
        new Worlds() {
          @Override
          public String print(Integer worlds) {
            return Integer.toBinaryString(worlds);
          }
        };
    assertBroken(contract(logic)::parsesWhatItPrints, "A printed sentence is one line");
  }

  @Test
  void aParserThatLetsAnExceptionOut() {
    Worlds logic =
        new Worlds() {
          @Override
          public Integer parse(String text) {
            return Integer.parseInt(text, 2);
          }
        };
    assertBroken(contract(logic)::refusesBadTextWithAnInputException, "Any text is a sentence");
  }

  @Test
  void idsFromACounter() {
    AtomicInteger counter = new AtomicInteger();
    Worlds logic =
        new Worlds() {
          @Override
          public String id(Integer worlds) {
            return "q" + counter.incrementAndGet();
          }
        };
    assertBroken(contract(logic)::givesStableIds, "A sentence has the same id");
  }

  @Test
  void aSignThatStartsAComment(@TempDir Path folder) {
    Worlds logic =
        new Worlds() {
          @Override
          public Integer parse(String text) {
            return super.parse(text.replace("#", ""));
          }

          @Override
          public String print(Integer worlds) {
            return "#" + super.print(worlds);
          }
        };
    contract(logic).parsesWhatItPrints();
    assertBroken(
        () -> contract(logic).printsWhatAFileCanHold(folder), "A printed sentence can stand");
  }

  private static class Halves implements QuerySelectionMeasure {
    double aim = 0.5;

    @Override
    public String name() {
      return "halves";
    }

    @Override
    public double value(QPartition partition) {
      return Math.abs(partition.positiveProbability() - aim);
    }
  }

  private static MeasureContract contract(QuerySelectionMeasure measure) {
    return new MeasureContract(measure) {};
  }

  @Test
  void anOptimumThatIsTooHigh() {
    Halves measure =
        new Halves() {
          @Override
          public double optimum(List<Diagnosis> diagnoses) {
            return 0.1;
          }
        };
    assertBroken(contract(measure)::hasNoValueBelowItsOptimum, "No partition has a value below");
  }

  @Test
  void aBoundThatLooksOnlyAtItsEnds() {
    Halves measure =
        new Halves() {
          @Override
          public double bound(QPartition least, QPartition most) {
            return Math.min(value(least), value(most));
          }
        };
    assertBroken(contract(measure)::hasNoValueBelowItsBound, "No partition between two others");
  }

  @Test
  void aMeasureThatLearnsInPlace() {
    Halves measure =
        new Halves() {
          @Override
          public QuerySelectionMeasure after(QPartition asked, boolean yes) {
            aim = asked.positiveProbability();
            return this;
          }
        };
    assertBroken(contract(measure)::isImmutableAndRepeatable, "A measure is immutable");
  }

  @Test
  void theLogarithmOfZero() {
    Halves measure =
        new Halves() {
          @Override
          public double value(QPartition partition) {
            return partition.positiveProbability() * Math.log(partition.positiveProbability());
          }
        };
    assertBroken(contract(measure)::ratesEveryPartition, "Every partition has a value");
  }

  private static Search tree(SearchSpace space) {
    return Plugins.installed().named(DiagnosisEngine.class, "hs-tree").open(space);
  }

  private static EngineContract engine(Function<SearchSpace, Search> open) {
    return new EngineContract(
        new DiagnosisEngine() {
          @Override
          public String name() {
            return "planted";
          }

          @Override
          public Search open(SearchSpace space) {
            return open.apply(space);
          }
        }) {};
  }

  @Test
  void anEngineThatTakesTheSmallestForTheBest() {
    EngineContract contract =
        engine(
            space ->
                (count, found) ->
                    ((RandomSpace) space).diagnoses.stream().sorted().limit(count).forEach(found));
    assertBroken(contract::findsTheBestDiagnosesOfBruteForce, "best(n) reports the best n");
  }

  @Test
  void anEngineThatDoesNotMinimize() {
    EngineContract contract = engine(space -> (count, found) -> found.accept(space.suspects()));
    assertThatThrownBy(contract::findsTheBestDiagnosesOfBruteForce)
        .hasMessageContaining("which is no minimal diagnosis");
  }

  @Test
  void anEngineThatNarrowsInPlace() {
    class InPlace implements Search {
      private SearchSpace space;

      InPlace(SearchSpace space) {
        this.space = space;
      }

      @Override
      public void best(int count, Consumer<IndexSet> found) {
        tree(space).best(count, found);
      }

      @Override
      public Optional<Search> narrowed(SearchSpace narrower) {
        space = narrower;
        return Optional.of(this);
      }
    }
    assertBroken(
        engine(InPlace::new)::narrowsASearchAndLeavesTheOldOne, "A search that was narrowed");
  }

  @Test
  void anEngineThatAStopLeavesBusy() {
    EngineContract contract =
        engine(
            space -> {
              AtomicBoolean busy = new AtomicBoolean();
              return (count, found) -> {
                if (!busy.getAndSet(true)) {
                  tree(space).best(count, found);
                  busy.set(false);
                }
              };
            });
    assertBroken(contract::canBeStoppedAnywhereAndGoOn, "A stopped call throws");
  }
}
