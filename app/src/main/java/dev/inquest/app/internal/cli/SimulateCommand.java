package dev.inquest.app.internal.cli;

import dev.inquest.diagnosis.Answer;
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
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--user-slips",
      paramLabel = "P",
      description = "The chance that the user gives a wrong answer. Default: that of --slips.")
  @Nullable Double slips;

  @Option(
      names = "--user-misbeliefs",
      paramLabel = "P",
      description = "The chance that the user misjudges a sentence, lastingly.")
  double misbeliefs;

  @Option(
      names = "--user-unsure",
      paramLabel = "P",
      description = "The chance that the user cannot judge a sentence, lastingly.")
  double unsure;

  @Override
  void checkOptions() {
    DoubleStream.of(slips == null ? 0 : slips, misbeliefs, unsure)
        .forEach(SimulatedUser::requireChance);
  }

  @Override
  <S> Result<?> work(Job<S> job) {
    // The user has a reasoner of its own, so that its work does not shorten the measured waits.
    try (Inquiry<S> inquiry = job.diagnoser().inquire();
        Diagnoser<S> own = Diagnoser.open(job.diagnoser().dpi(), job.settings())) {
      Optional<Clash<S>> clash = own.clash();
      if (clash.isPresent()) {
        return job.results().noRepair(clash.get(), nothing());
      }
      double slipping = slips == null ? job.settings().slips() : slips;
      SimulatedUser<S> user = user(own).slipping(slipping).misbelieving(misbeliefs).unsure(unsure);
      List<Boolean> mistaken = new ArrayList<>();
      Simulation<S> simulation =
          Simulation.runBounded(
              inquiry,
              query -> {
                Answer<S> answer = user.answer(query);
                mistaken.add(slipping + misbeliefs > 0 && user.erredIn(answer));
                return answer;
              });
      return job.results().simulation(user.target(), simulation, mistaken, inquiry);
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
