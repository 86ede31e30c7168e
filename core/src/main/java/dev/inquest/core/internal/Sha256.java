package dev.inquest.core.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Hashes that are the same on every machine. Stored files hold them, so they must not change. */
public final class Sha256 {
  private Sha256() {}

  /** Returns the hash of the parts, joined, as 64 hexadecimal digits. */
  public static String hex(Stream<byte[]> parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      parts.forEachOrdered(digest::update);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
