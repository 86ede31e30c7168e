package dev.inquest.app.internal.cli;

import dev.inquest.diagnosis.Clash;
import dev.inquest.diagnosis.Diagnoser;
import dev.inquest.diagnosis.Inquiry;
import dev.inquest.diagnosis.SimulatedUser;
import dev.inquest.diagnosis.Simulation;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Runs the inquiry against a program that knows the fault.")
final class SimulateCommand extends ProblemCommand {
  private static final String RANDOM = "random";

  @Option(
      names = "--target",
      paramLabel = "ID,ID",
      description = "The fault, or 'random' (default) for a diagnosis drawn by --seed.")
  List<String> target = new ArrayList<>();

  @Override
  <S> Result<?> work(Job<S> job) {
    // The user has a reasoner of its own, so that its work does not shorten the measured waits.
    try (Inquiry<S> inquiry = job.diagnoser().inquire();
        Diagnoser<S> own = Diagnoser.open(job.diagnoser().dpi(), job.settings())) {
      Optional<Clash<S>> clash = own.clash();
      if (clash.isPresent()) {
        return job.results().noRepair(clash.get(), nothing());
      }
      SimulatedUser<S> user = user(own);
      return job.results().simulation(user.target(), Simulation.run(inquiry, user::answer));
    }
  }

  private <S> SimulatedUser<S> user(Diagnoser<S> diagnoser) {
    if (target.stream().allMatch(RANDOM::equalsIgnoreCase)) {
      return SimulatedUser.random(diagnoser, search.seed);
    }
    return new SimulatedUser<>(diagnoser, IdList.positions(target, diagnoser.dpi()), search.seed);
  }

  @Override
  Content nothing() {
    return Content.Simulated.NOTHING;
  }

  @Override
  boolean asks() {
    return true;
  }
}
