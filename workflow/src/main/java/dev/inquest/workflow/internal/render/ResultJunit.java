package dev.inquest.workflow.internal.render;

import dev.inquest.core.Source;
import dev.inquest.core.internal.EnumWords;
import dev.inquest.core.reasoning.Symptom;
import dev.inquest.workflow.internal.result.Checklist;
import dev.inquest.workflow.internal.result.Content;
import dev.inquest.workflow.internal.result.Result;
import dev.inquest.workflow.internal.result.SentenceView;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The outcome of a check as JUnit XML: one case for the requirement, and one for each test. */
public final class ResultJunit {
  private static final Pattern NO_XML = Pattern.compile("[\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  /** What is told of a case that has not passed, under the name of its element. */
  private record Outcome(String element, String message, String details) {}

  private ResultJunit() {}

  public static String of(Result<?> result, Content.Symptoms found) {
    List<Checklist.Item> items = found.checklist().items();
    Set<Symptom> ofTests =
        items.stream()
            .map(Checklist.Item::failure)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    List<Defect> defects = Defect.of(result, found);
    Map<Checklist.Item, Outcome> outcomes = new HashMap<>();
    for (Checklist.Item item : items) {
      List<Defect> own = defects.stream().filter(defect -> fails(item, defect, ofTests)).toList();
      if (!own.isEmpty()) {
        String details =
            own.stream()
                .map(defect -> defect.text(Integer.MAX_VALUE))
                .collect(Collectors.joining("\n\n"));
        Symptom failure = item.failure();
        String title =
            failure != null && own.get(0).symptoms().contains(failure)
                ? Prose.symptom(failure)
                : own.get(0).title();
        outcomes.put(
            item,
            new Outcome(
                "failure",
                title + (own.size() > 1 ? " (" + own.size() + " faults)" : ""),
                details));
      } else if (isMasked(item, items, defects)) {
        outcomes.put(
            item, new Outcome("skipped", "It cannot be judged beside an inconsistency.", ""));
      } else {
        Defect.doubt(result).ifPresent(why -> outcomes.put(item, new Outcome("error", why, why)));
      }
    }
    return text(found.checklist(), outcomes, Defect.notices(result.account()));
  }

  /** Reports input that could not be checked at all. */
  public static String error(Source source, String message) {
    Checklist list = Checklist.unread(source);
    return text(
        list, Map.of(list.items().get(0), new Outcome("error", message, message)), List.of());
  }

  private static boolean fails(Checklist.Item item, Defect defect, Set<Symptom> ofTests) {
    return switch (item.kind()) {
      case REQUIREMENT -> !ofTests.containsAll(defect.symptoms());
      // A positive test case is assumed, so it fails by having a part in a fault.
      case POSITIVE -> defect.because().stream().anyMatch(s -> isPartOf(s, item));
      default -> defect.symptoms().contains(item.failure());
    };
  }

  private static boolean isPartOf(SentenceView sentence, Checklist.Item test) {
    return (" ; " + test.text() + " ; ").contains(" ; " + sentence.text() + " ; ");
  }

  /** Everything follows from an inconsistent model, and it is inconsistent with every scenario. */
  private static boolean isMasked(
      Checklist.Item item, List<Checklist.Item> all, List<Defect> defects) {
    Set<String> inconsistent =
        defects.stream()
            .flatMap(defect -> defect.symptoms().stream())
            .filter(symptom -> symptom.kind().equals(Symptom.INCONSISTENT.kind()))
            .map(Symptom::subject)
            .collect(Collectors.toSet());
    List<String> scenarios =
        all.stream().map(Checklist.Item::scenario).filter(name -> !name.isEmpty()).toList();
    return inconsistent.contains("")
        || inconsistent.contains(item.scenario())
        || (!scenarios.isEmpty() && inconsistent.containsAll(scenarios));
  }

  private static String text(
      Checklist list, Map<Checklist.Item, Outcome> outcomes, List<String> warnings) {
    String model = Place.shown(Source.of(list.model().file()));
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      start(xml, "\n", "testsuites");
      start(xml, "\n  ", "testsuite");
      xml.writeAttribute("name", clean(("Inquest " + model).strip()));
      xml.writeAttribute("tests", String.valueOf(list.items().size()));
      for (String element : List.of("failure", "error", "skipped")) {
        long count = outcomes.values().stream().filter(o -> o.element().equals(element)).count();
        xml.writeAttribute(
            element.equals("skipped") ? element : element + "s", String.valueOf(count));
      }
      for (Checklist.Item item : list.items()) {
        start(xml, "\n    ", "testcase");
        xml.writeAttribute("classname", clean(model));
        xml.writeAttribute("name", clean(EnumWords.of(item.kind()) + ": " + item.text()));
        Place place = Place.of(item.source()).orElse(null);
        if (place != null) {
          xml.writeAttribute("file", clean(place.path()));
          xml.writeAttribute("line", String.valueOf(Math.max(1, place.line())));
        }
        Outcome outcome = outcomes.get(item);
        if (outcome != null) {
          start(xml, "\n      ", outcome.element());
          xml.writeAttribute("message", clean(outcome.message()));
          end(xml, outcome.details());
        }
        end(xml, outcome == null ? "" : "\n    ");
      }
      if (!warnings.isEmpty()) {
        start(xml, "\n    ", "system-err");
        end(xml, String.join("\n", warnings));
      }
      end(xml, "\n  ");
      end(xml, "\n");
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text.toString();
  }

  private static void start(XMLStreamWriter xml, String indent, String element)
      throws XMLStreamException {
    xml.writeCharacters(indent);
    xml.writeStartElement(element);
  }

  private static void end(XMLStreamWriter xml, String content) throws XMLStreamException {
    xml.writeCharacters(clean(content));
    xml.writeEndElement();
  }

  private static String clean(String text) {
    return NO_XML.matcher(Prose.printable(text)).replaceAll("\uFFFD");
  }
}
