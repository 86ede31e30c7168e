package dev.inquest.app.render;

import dev.inquest.app.result.Catalogue;
import dev.inquest.app.result.Result;

/** One way to write what commands find. */
public interface Renderer {
  void result(Result result);

  void catalogue(Catalogue catalogue);
}
