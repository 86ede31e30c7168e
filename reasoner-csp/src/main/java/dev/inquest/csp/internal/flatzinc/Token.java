package dev.inquest.csp.internal.flatzinc;

/** A word of MiniZinc or FlatZinc, with its offsets. A string is one token, with its quotes. */
public record Token(Kind kind, String text, int start, int end) {
  /** A keyword is a name. */
  public enum Kind {
    NAME,
    NUMBER,
    STRING,
    SIGN,
    END
  }

  public boolean is(String word) {
    return text.equals(word);
  }

  /** Returns 1 for an opening bracket, -1 for a closing one, and else 0. */
  public int nesting() {
    if (kind != Kind.SIGN) {
      return 0;
    }
    return "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
  }

  /** Returns what stands between the quotes of a string. */
  public String unquoted() {
    String inner = text.substring(1, text.length() - 1);
    return inner.indexOf('\\') < 0 ? inner : inner.replaceAll("\\\\([\\\\\"'])", "$1");
  }
}
