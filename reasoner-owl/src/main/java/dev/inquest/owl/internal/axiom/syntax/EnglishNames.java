package dev.inquest.owl.internal.axiom.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLProperty;
import org.semanticweb.owlapi.model.OWLPropertyExpression;

/**
 * The names of one axiom as English words. A name that could be taken for a part of the reading's
 * own grammar, or for another name, stays as the axiom shows it, in quotes.
 */
final class EnglishNames {
  private static final Pattern PLAIN =
      Pattern.compile("\\p{L}[\\p{L}\\p{N} -]{0,200}[\\p{L}\\p{N}]");
  private static final Pattern GRAMMAR =
      Pattern.compile(
          "(?i)\\b(and|or|not|no|nor|never|neither|either|but|only|some|any|all|every|each|that"
              + "|which|if|then|as|than|least|most|exactly|it|itself|(no|some|any|every)?things?)\\b");
  private static final Pattern CLAUSE = Pattern.compile("(?i)\\b(is|has|a|an)\\b");
  private static final String PREPOSITIONS =
      "(of|by|in|to|with|from|for|on|at|into|about|during|after|before|within|through|over|under)";
  private static final Pattern PREPOSITION = Pattern.compile("\\b" + PREPOSITIONS + "\\b");
  private static final String VERB = "(\\w+ly )?(?!(to|up|down|back|for)wards\\b)[a-z]+[^\\Wsiu]s";
  private static final Pattern ACTIVE =
      Pattern.compile(VERB + "|(is|has|" + VERB + ")( .*)? " + PREPOSITIONS);

  /** "Contributed to" and its like are left out: after "is" they would point the other way. */
  private static final Pattern PASSIVE =
      Pattern.compile(
          ".* (by|of)|(\\w+ly )?((located|contained|involved|expressed|found|used) in|(adjacent"
              + "|related|connected|attached|linked|assigned|equal|similar|\\w+(ior|al)) to"
              + "|(associated|continuous|correlated) with|derived from|based on)");

  /** The words before and after the object of a property. */
  record Verb(String before, String after) {
    String with(String object) {
      return before + " " + object + after;
    }

    /** Returns the verb for "only", which also holds of what has no such object at all. */
    String only(String objects) {
      if (!after.isEmpty()) {
        return with("only " + objects) + ", or " + with("nothing");
      }
      int last = before.lastIndexOf(' ');
      String word = before.substring(last + 1);
      return last > 0 && PREPOSITION.matcher(word).matches()
          ? before.substring(0, last)
              + " only "
              + word
              + " "
              + objects
              + ", or "
              + word
              + " nothing"
          : with("only " + objects) + ", or " + with("nothing");
    }
  }

  private final OwlNames names;
  private final Map<String, Set<IRI>> meanings = new HashMap<>();

  EnglishNames(OwlNames names, OWLAxiom axiom) {
    this.names = names;
    axiom
        .signature()
        .forEach(e -> meanings.computeIfAbsent(stem(e), k -> new HashSet<>()).add(e.getIRI()));
  }

  private String words(OWLEntity entity) {
    String shown = names.display(entity.getIRI());
    if (shown.startsWith("'")) {
      return shown.substring(1, shown.length() - 1).replace('_', ' ');
    } else if (shown.matches(".*_\\d+")) {
      return shown; // An id such as CHEBI_50906 has no words.
    }
    return Arrays.stream(
            shown.split("_+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})"))
        .map(word -> word.matches("\\p{Lu}[\\p{Ll}-]+") ? word.toLowerCase(Locale.ROOT) : word)
        .collect(Collectors.joining(" "));
  }

  /** What is left of a name when the reading's own changes to it are undone. */
  private String stem(OWLEntity entity) {
    String words = words(entity).toLowerCase(Locale.ROOT);
    return entity instanceof OWLProperty ? "p " + words.replaceFirst("^(is|has) ", "") : words;
  }

  private boolean isPlain(OWLEntity entity) {
    String words = words(entity);
    return PLAIN.matcher(words).matches()
        && !GRAMMAR.matcher(words).find()
        && meanings.getOrDefault(stem(entity), Set.of()).size() == 1;
  }

  private boolean isPlainNoun(OWLEntity entity) {
    return isPlain(entity) && !CLAUSE.matcher(words(entity)).find();
  }

  private String quoted(OWLEntity entity) {
    String shown = names.display(entity.getIRI());
    return shown.startsWith("'") || shown.startsWith("<") ? shown : "'" + shown + "'";
  }

  String individual(OWLNamedIndividual individual) {
    String shown = names.display(individual.getIRI());
    return isPlainNoun(individual) ? shown : quoted(individual);
  }

  String datatype(OWLDatatype datatype) {
    return names.display(datatype.getIRI());
  }

  String singular(OWLClass named) {
    if (named.isOWLThing()) {
      return "thing";
    } else if (!isPlainNoun(named)) {
      return quoted(named);
    }
    // "WindPowered" is no noun. No plain name has the word "thing", so this makes no two alike.
    String words = words(named);
    return words.matches(".*[a-z]{2}[a-df-z]ed") ? words + " thing" : words;
  }

  String plural(OWLClass named) {
    String noun = singular(named);
    if (!noun.matches(".*[a-z]{2}[a-rt-z]|.*ss") || PREPOSITION.matcher(noun).find()) {
      return "instances of " + noun;
    }
    return noun.matches(".*[^aeiou]y")
        ? noun.substring(0, noun.length() - 1) + "ies"
        : noun + (noun.matches(".*(s|x|z|ch|sh)") ? "es" : "s");
  }

  static String indefinite(String noun) {
    return (noun.matches("(?is)['(]*(?!uni|us[ae]|eu|one)[aeiou].*") ? "an " : "a ") + noun;
  }

  Verb verb(OWLPropertyExpression property) {
    if (property instanceof OWLObjectInverseOf inverse) {
      return new Verb(
          "is related by the inverse of " + quoted(inverse.getNamedProperty()) + " to", "");
    }
    OWLEntity named = (OWLEntity) property;
    String words = words(named);
    if (isPlain(named)) {
      boolean data = property.isDataPropertyExpression();
      if (words.startsWith("has ") && !PREPOSITION.matcher(words).find()) {
        return new Verb("has", " as " + words.substring("has ".length()));
      } else if (!data && ACTIVE.matcher(words).matches()) {
        return new Verb(words, "");
      } else if (!data && PASSIVE.matcher(words).matches()) {
        return new Verb("is " + words, "");
      }
    }
    return property.isDataPropertyExpression()
        ? new Verb("has", " as " + quoted(named))
        : new Verb("is related by " + quoted(named) + " to", "");
  }
}
