package org.ductile.formats.agency;

import java.io.StringReader;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Header;
import org.ductile.formats.Header.Axis;
import org.ductile.formats.Source;
import org.ductile.formats.Text;
import org.jspecify.annotations.Nullable;

/** What the FDSN StationXML files beside a miniSEED file say of its channels. No DTD or entity is resolved. */
final class StationXml {
    private static final String SENSITIVITY = "/Response/InstrumentSensitivity";
    private static final int MAX_DEPTH = 32;

    private final List<Epoch> epochs = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private boolean found;

    /**
     * A channel during one period.
     *
     * @param fields the text of its elements, by their path below Channel, and its dates
     */
    record Epoch(String id, Map<String, String> fields) {
        /** The factor from counts to g. */
        double toG() {
            Double sensitivity = number(SENSITIVITY + "/Value");
            String input = fields.get(SENSITIVITY + "/InputUnits/Name");
            if (sensitivity == null || Math.abs(sensitivity) < 1e-30 || input == null) {
                throw new InvalidInputException("the StationXML gives no sensitivity for channel " + id
                        + "; ask the data centre for level=response");
            }
            Double unit = AgencyUnits.toG(input);
            if (unit == null) {
                boolean velocity = input.matches("(?i)[a-z]?m/s(ec)?");
                throw new InvalidInputException("channel " + id + (velocity ? " is a velocity sensor: it" : "")
                        + " measures " + Text.quote(input) + ", not acceleration");
            }
            String output = fields.getOrDefault(SENSITIVITY + "/OutputUnits/Name", "counts");
            if (!output.toLowerCase(Locale.ROOT).contains("count")) {
                throw new InvalidInputException(
                        "the sensitivity of channel " + id + " is in " + Text.quote(output) + ", not counts");
            }
            return unit / sensitivity;
        }

        Header header() {
            String[] codes = id.split("\\.", -1);
            Header header = new Header();
            header.network = codes[0].isEmpty() ? null : codes[0];
            header.station = codes[1];
            header.sensor = codes[2].isEmpty() ? null : codes[2];
            header.latitude = number("/Latitude");
            header.longitude = number("/Longitude");
            Orientations.name(header, codes[3]);
            Double dip = number("/Dip");
            if (dip != null && Math.abs(dip) == 90) {
                header.axis = Axis.VERTICAL;
                header.azimuth = null;
            } else if (dip != null && dip == 0) {
                Orientations.azimuth(header, number("/Azimuth"));
            }
            return header;
        }

        private boolean covers(Instant time) {
            return !time.isBefore(date("startDate", Instant.MIN)) && time.isBefore(date("endDate", Instant.MAX));
        }

        private Instant date(String name, Instant open) {
            String text = fields.getOrDefault(name, "");
            try {
                return text.isEmpty()
                        ? open
                        : OffsetDateTime.parse(text.matches(".*(Z|[-+]\\d\\d:\\d\\d)") ? text : text + "Z")
                                .toInstant();
            } catch (DateTimeException e) {
                throw new InvalidInputException(
                        "the StationXML's " + name + " of channel " + id + ", " + Text.quote(text) + ", is not a time");
            }
        }

        private @Nullable Double number(String path) {
            return NumberLayouts.parse(fields.get(path));
        }
    }

    /** Keeps the epochs of the wanted channels. A damaged file matters only if a channel is then missing. */
    StationXml(Map<String, byte[]> companions, Set<String> wanted) {
        List<String> stations =
                wanted.stream().map(id -> id.split("\\.", -1)[1]).distinct().toList();
        companions.forEach((name, bytes) -> {
            Source file = new Source(name, bytes, Map.of());
            if (!file.head().contains("FDSNStationXML")) {
                return;
            }
            found = true;
            try {
                if (stations.stream().anyMatch(file.text()::contains)) {
                    epochs.addAll(parse(file.text(), wanted));
                }
            } catch (XMLStreamException | RuntimeException e) {
                String cause = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
                faults.add(Text.quote(name) + " cannot be read: " + cause.substring(0, Math.min(cause.length(), 200)));
            }
        });
    }

    /** A SEED code without its padding; "--" is a blank location. */
    static String code(@Nullable String text) {
        return text == null ? "" : text.replaceAll("[^\\w]", "");
    }

    /** The epoch of a channel at a time, if it is an accelerometer's with one known sensitivity. */
    Epoch accelerometer(String id, Instant time) {
        if (!found) {
            throw new InvalidInputException("miniSEED holds counts: put the StationXML file of channel " + id
                    + " beside it, or send it with it");
        }
        List<Epoch> named = epochs.stream().filter(epoch -> epoch.id.equals(id)).toList();
        List<Epoch> current = named.stream().filter(epoch -> epoch.covers(time)).toList();
        if (current.isEmpty()) {
            throw new InvalidInputException("no StationXML file describes channel " + id
                    + (named.isEmpty() ? "" : " at " + time + ", only at other times")
                    + (faults.isEmpty() ? "" : "; " + faults.get(0)));
        }
        double toG = current.get(0).toG();
        if (current.stream().anyMatch(epoch -> Math.abs(epoch.toG() / toG - 1) > 1e-4)) {
            throw new InvalidInputException(
                    "the StationXML gives different sensitivities for channel " + id + " at " + time);
        }
        return current.get(0);
    }

    private static List<Epoch> parse(String text, Set<String> wanted) throws XMLStreamException {
        // Refused before parsing, so that the parser never scans one.
        if (text.contains("<!DOCTYPE")) {
            throw new XMLStreamException("a DOCTYPE is not allowed");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.strip()));
        List<Epoch> epochs = new ArrayList<>();
        String network = "";
        String station = "";
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            String code = code(xml.getAttributeValue(null, "code"));
            switch (xml.getLocalName()) {
                case "Network" -> network = code;
                case "Station" -> station = code;
                case "Channel" -> {
                    String id =
                            String.join(".", network, station, code(xml.getAttributeValue(null, "locationCode")), code);
                    if (wanted.contains(id)) {
                        epochs.add(new Epoch(id, fields(xml)));
                    }
                }
                default -> {}
            }
        }
        return epochs;
    }

    private static Map<String, String> fields(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            fields.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
        }
        List<String> path = new ArrayList<>(List.of(""));
        while (!path.isEmpty()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                path.add(xml.getLocalName());
                if (path.size() > MAX_DEPTH) {
                    throw new XMLStreamException("its elements are nested more than " + MAX_DEPTH + " deep");
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                path.remove(path.size() - 1);
            } else if (event == XMLStreamConstants.CHARACTERS && !xml.isWhiteSpace()) {
                fields.putIfAbsent(String.join("/", path), xml.getText().strip());
            }
        }
        return fields;
    }
}
