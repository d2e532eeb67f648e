package org.ductile.ingest.fdsn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.ductile.ingest.fdsn.FdsnException.Reason;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** One reply of an event service, in QuakeML, FDSN text or USGS GeoJSON. Deleted events are left out. */
final class EventPage {
    private static final String DELETED = "not existing";
    private static final Pattern EVENT_ID = Pattern.compile("(?i)[?&]eventid=([^&]+)");
    private static final ObjectMapper JSON = new ObjectMapper();

    final List<ListedEvent> events = new ArrayList<>();
    /** Why entries could not be read. */
    final List<String> problems = new ArrayList<>();
    /** All entries, with the deleted and the unreadable ones. */
    int size;

    EventPage(byte[] reply) throws FdsnException {
        String text = FdsnText.text(reply);
        try {
            if (text.startsWith("<")) {
                quakeMl(reply);
            } else if (text.startsWith("{")) {
                geoJson(JSON.readTree(text));
            } else {
                table(text);
            }
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new FdsnException(
                    Reason.FAILED,
                    "the list of events cannot be read: " + FdsnText.excerpt(String.valueOf(e.getMessage())));
        }
    }

    private void add(String name, boolean deleted, Supplier<ListedEvent> entry) {
        size++;
        try {
            if (!deleted) {
                events.add(entry.get());
            }
        } catch (IllegalArgumentException | DateTimeException e) {
            problems.add(FdsnText.excerpt("the event " + name + " cannot be read: " + e.getMessage()));
        }
    }

    private void table(String text) throws IOException {
        for (List<String> row : FdsnText.rows(text)) {
            if (row.size() < 13) {
                throw new IOException("a row has fewer than 13 columns: " + row.get(0));
            }
            add(
                    row.get(0),
                    row.size() > 13 && row.get(13).equalsIgnoreCase(DELETED),
                    () -> new ListedEvent(
                            List.of(row.get(0)),
                            FdsnText.time(row.get(1)),
                            new Position(Double.parseDouble(row.get(2)), Double.parseDouble(row.get(3))),
                            number(row.get(4), 1),
                            number(row.get(10), 1),
                            row.get(12)));
        }
    }

    private void geoJson(JsonNode root) throws IOException {
        if (!root.has("features") && !root.has("geometry")) {
            throw new IOException("it is not GeoJSON");
        }
        for (JsonNode feature : root.has("features") ? root.path("features") : List.of(root)) {
            JsonNode facts = feature.path("properties");
            JsonNode point = feature.path("geometry").path("coordinates");
            String id = feature.path("id").asText("");
            add(
                    id,
                    facts.path("status").asText().equalsIgnoreCase("deleted"),
                    () -> new ListedEvent(
                            List.of((id + "," + facts.path("ids").asText("")).split(",", 100)),
                            Instant.ofEpochMilli(
                                    Long.parseLong(facts.path("time").asText())),
                            new Position(
                                    point.path(1).asDouble(Double.NaN),
                                    point.path(0).asDouble(Double.NaN)),
                            number(point.path(2).asText(""), 1),
                            number(facts.path("mag").asText(""), 1),
                            facts.path("place").asText("")));
        }
    }

    private void quakeMl(byte[] reply) throws IOException, SAXException, ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        factory.setAttribute("jdk.xml.maxElementDepth", "32");
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new DefaultHandler());
        Element root = builder.parse(new ByteArrayInputStream(reply)).getDocumentElement();
        if (!root.getLocalName().equals("quakeml")) {
            throw new IOException("it is " + root.getLocalName() + ", not QuakeML");
        }
        for (Element parameters : children(root, "eventParameters")) {
            for (Element event : children(parameters, "event")) {
                String name = event.getAttribute("publicID");
                Matcher inQuery = EVENT_ID.matcher(name);
                String id = inQuery.find() ? inQuery.group(1) : name.replaceFirst("^(smi|quakeml):", "");
                add(id, text(event, "type").replace('_', ' ').equalsIgnoreCase(DELETED), () -> event(id, event));
            }
        }
    }

    private static ListedEvent event(String id, Element event) {
        Element origin = preferred(event, "origin", "preferredOriginID");
        Element magnitude = preferred(event, "magnitude", "preferredMagnitudeID");
        if (origin == null) {
            throw new IllegalArgumentException("it has no origin");
        }
        return new ListedEvent(
                List.of(id),
                FdsnText.time(text(origin, "time", "value")),
                new Position(
                        Double.parseDouble(text(origin, "latitude", "value")),
                        Double.parseDouble(text(origin, "longitude", "value"))),
                number(text(origin, "depth", "value"), 1000),
                magnitude == null ? null : number(text(magnitude, "mag", "value"), 1),
                text(event, "description", "text"));
    }

    private static @Nullable Element preferred(Element event, String name, String reference) {
        String wanted = text(event, reference);
        List<Element> all = children(event, name);
        return all.stream()
                .filter(each -> each.getAttribute("publicID").equals(wanted))
                .findFirst()
                .orElse(all.isEmpty() ? null : all.get(0));
    }

    private static String text(Element from, String... path) {
        Element element = from;
        for (String name : path) {
            List<Element> found = children(element, name);
            if (found.isEmpty()) {
                return "";
            }
            element = found.get(0);
        }
        return element.getTextContent().strip();
    }

    private static List<Element> children(Element parent, String name) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && name.equals(element.getLocalName())) {
                found.add(element);
            }
        }
        return found;
    }

    /** A depth or a magnitude is no reason to miss an earthquake, so a bad one is only absent. */
    private static @Nullable Double number(String text, double divisor) {
        return text.matches("[-+]?\\d{1,9}(\\.\\d*)?([eE][-+]?\\d{1,2})?")
                ? Double.valueOf(Double.parseDouble(text) / divisor)
                : null;
    }
}
