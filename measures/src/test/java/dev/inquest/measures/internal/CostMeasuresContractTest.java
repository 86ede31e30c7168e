package dev.inquest.measures.internal;

import dev.inquest.core.Plugins;
import dev.inquest.core.measure.QueryCostMeasure;
import dev.inquest.testkit.CostMeasureContract;
import java.util.List;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("installed")
class CostMeasuresContractTest extends CostMeasureContract {
  CostMeasuresContractTest(QueryCostMeasure measure) {
    super(measure);
  }

  static List<QueryCostMeasure> installed() {
    return Plugins.installed().all(QueryCostMeasure.class);
  }
}
