package dev.inquest.app.internal.cli;

import dev.inquest.app.internal.render.Renderer;
import dev.inquest.app.internal.result.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Lists the logics, formats, reasoners, engines and measures.")
final class PluginsCommand implements Action {
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public int run(Environment environment) {
    Catalogue catalogue = Catalogue.of(environment.plugins());
    Renderer renderer = common.renderer(environment.streams().out(), false);
    environment.plugins().warnings().forEach(new Output(renderer, environment.streams())::warn);
    renderer.catalogue(catalogue);
    return ExitCode.DONE;
  }
}
