package dev.inquest.csp.internal.solver;

class ChocoContractTest extends CspReasonerContract {
  ChocoContractTest() {
    super(new ChocoProvider());
  }
}
