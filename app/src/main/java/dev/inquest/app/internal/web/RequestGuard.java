package dev.inquest.app.internal.web;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** Keeps other sites and other users of the machine away from the server. */
final class RequestGuard {
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src"
              + " 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
              + " require-trusted-types-for 'script'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final String token = secret();
  private final AtomicReference<String> ticket = new AtomicReference<>(secret());

  private static String secret() {
    byte[] random = new byte[24];
    new SecureRandom().nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  /** Returns a secret that can be exchanged once for the token. */
  String ticket() {
    return Objects.requireNonNull(ticket.get());
  }

  void redeem(Context request) {
    if (!same(Objects.requireNonNull(ticket.getAndSet(secret())), request.pathParam("ticket"))) {
      throw new ApiError(401, "this link works only once", "Open the address that was printed.");
    }
    request.redirect("/#token=" + token);
  }

  private static boolean same(String secret, String given) {
    return MessageDigest.isEqual(
        secret.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
  }

  String token() {
    return token;
  }

  /** Checks Host and Origin, against DNS rebinding and requests from other sites. */
  void requireOwnSite(Context request) {
    HEADERS.forEach(request::header);
    int port = request.req().getLocalPort();
    String suffix = port == 80 ? "" : ":" + port;
    String host = String.valueOf(request.header("Host")).toLowerCase(Locale.ROOT);
    String origin = request.header("Origin");
    if (!List.of(Server.LOOPBACK + suffix, "localhost" + suffix).contains(host)
        || (origin != null && !origin.equals("http://" + host))) {
      throw new ApiError(
          403,
          "the request comes from another site, or is meant for one",
          "Open the address that 'inquest serve' has printed.");
    }
  }

  void requireToken(Context request) {
    if (!same("Bearer " + token, String.valueOf(request.header("Authorization")))) {
      request.header("WWW-Authenticate", "Bearer");
      throw new ApiError(
          401,
          "the token is missing or wrong",
          "Open the address that 'inquest serve' has printed; each start makes a new one.");
    }
  }
}
