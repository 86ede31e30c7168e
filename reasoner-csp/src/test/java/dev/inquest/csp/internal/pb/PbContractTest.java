package dev.inquest.csp.internal.pb;

import dev.inquest.csp.internal.solver.CspReasonerContract;

class PbContractTest extends CspReasonerContract {
  PbContractTest() {
    super(new PbProvider());
  }
}
