package dev.inquest.owl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of functional syntax. The oracles read these, so no library normalises their input. */
record Term(String head, List<Term> args) {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"(?:\\^\\^[\\w:]+|@[\\w-]+)?|\\w*\\(|\\)|[^\\s()]+");

  static Term of(String text) {
    return all(text).get(0);
  }

  static List<Term> all(String text) {
    return read(TOKEN.matcher(text));
  }

  private static List<Term> read(Matcher tokens) {
    List<Term> terms = new ArrayList<>();
    while (tokens.find() && !tokens.group().equals(")")) {
      String token = tokens.group();
      terms.add(
          token.endsWith("(")
              ? new Term(token.substring(0, token.length() - 1), read(tokens))
              : new Term(token, List.of()));
    }
    return terms;
  }

  Term arg(int index) {
    return args.get(index);
  }

  Term last() {
    return arg(args.size() - 1);
  }

  boolean is(String name) {
    return head.equals(name);
  }

  /** Returns this term and all within it. */
  Stream<Term> parts() {
    return Stream.concat(Stream.of(this), args.stream().flatMap(Term::parts));
  }

  /** Returns the names in the terms that are one of these letters. */
  static List<String> names(List<Term> terms, String letters) {
    return terms.stream()
        .flatMap(Term::parts)
        .map(Term::head)
        .filter(h -> h.length() == 2 && h.charAt(0) == ':' && letters.indexOf(h.charAt(1)) >= 0)
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public String toString() {
    return args.isEmpty() && !head.isEmpty()
        ? head
        : args.stream().map(Term::toString).collect(Collectors.joining(" ", head + "(", ")"));
  }
}
