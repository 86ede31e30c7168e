package dev.inquest.owl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
    Set<String> names = new TreeSet<>();
    terms.forEach(term -> term.collect(letters, names));
    return List.copyOf(names);
  }

  private void collect(String letters, Set<String> names) {
    if (head.length() == 2 && head.charAt(0) == ':' && letters.indexOf(head.charAt(1)) >= 0) {
      names.add(head);
    }
    args.forEach(arg -> arg.collect(letters, names));
  }

  @Override
  public String toString() {
    return args.isEmpty() && !head.isEmpty() && !is("Head")
        ? head
        : args.stream().map(Term::toString).collect(Collectors.joining(" ", head + "(", ")"));
  }
}
